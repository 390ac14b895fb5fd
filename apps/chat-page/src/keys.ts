/** Safari ends a composition before the key that ended it arrives, and gives only this code. */
const INPUT_METHOD_CODE = 229;

/** While an input method is composing, Enter picks a character and Escape drops it. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === INPUT_METHOD_CODE;
}

/** Shift+Enter breaks the line instead. */
export function onEnter(event: KeyboardEvent, act: () => void): void {
  if (event.key !== 'Enter' || event.shiftKey || isComposing(event)) return;
  event.preventDefault();
  act();
}

export function onEditorKey(event: KeyboardEvent, save: () => void, cancel: () => void): void {
  onEnter(event, save);
  if (event.key !== 'Escape' || isComposing(event)) return;
  // The drawer would close too.
  event.preventDefault();
  cancel();
}
