/** Tells `listener` whether an input method is composing text anywhere in the page. Gives a function that stops that. */
export function watchComposition(listener: (isComposing: boolean) => void): () => void {
  const hear = (event: Event): void =>
    listener(event.type === 'compositionstart' || !!(event as InputEvent).isComposing);
  // A field that is removed in the middle of a composition never says that it has ended, but the next input does.
  const types = ['compositionstart', 'compositionend', 'input'];
  // Capturing, so that this is known before the app's own listener calls `update`.
  for (const type of types) globalThis.document?.addEventListener(type, hear, true);
  return () => {
    for (const type of types) globalThis.document?.removeEventListener(type, hear, true);
  };
}
