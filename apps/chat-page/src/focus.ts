// An action often removes the control that started it. These say where the focus goes then.

/** The kit tells a framework of a change in the next frame, and the framework may take another. */
const MAX_FRAMES = 30;

let frame = 0;

const find = (selector: string): HTMLElement | null => document.querySelector(selector);

export function focusComposer(): void {
  cancelAnimationFrame(frame);
  // On a touch screen, the keyboard would cover the answer.
  if (!matchMedia('(pointer: coarse)').matches) find('.composer textarea')?.focus();
}

/** The editor of the message or conversation with this id, with the caret at its end. */
export function focusEditor(id: string): void {
  whenDrawn(
    () => find(`${rowOf(id)} .editor textarea`) as HTMLTextAreaElement | null,
    (field) => {
      field.focus();
      field.setSelectionRange(field.value.length, field.value.length);
    },
  );
}

/** What stands in a row again once its editor has closed. */
export function focusRow(id: string): void {
  whenDrawn(() => find(`${rowOf(id)} > a, ${rowOf(id)} [data-icon="edit"]`));
}

/** The arrow that takes this one's place. The rows above it stay, so it has the same number. */
export function focusSuccessor(arrow: HTMLElement): void {
  const arrows = (): HTMLElement[] => Array.from(document.querySelectorAll(`[data-icon="${arrow.dataset.icon}"]`));
  const index = arrows().indexOf(arrow);
  whenDrawn(() => (arrow.isConnected ? null : arrows()[index]));
}

function rowOf(id: string): string {
  return `[data-id="${CSS.escape(id)}"]`;
}

function whenDrawn<Found extends HTMLElement>(
  look: () => Found | null,
  act = (found: Found): void => found.focus(),
  framesLeft = MAX_FRAMES,
): void {
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(() => {
    const found = look();
    if (found) act(found);
    else if (framesLeft > 0) whenDrawn(look, act, framesLeft - 1);
  });
}
