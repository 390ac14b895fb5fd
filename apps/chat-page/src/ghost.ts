// Ghost text: a suggestion that stands in the composer after what has been typed.
import type { Completion } from '@rillmark/chat';
import type { Draft } from './draft.ts';
import { isComposing } from './keys.ts';

type CompletionActions = Pick<Completion, 'update' | 'accept' | 'clear'>;

const ZERO_WIDTH_SPACE = '\u200b';

/** An unseen copy of the text puts the suggestion in its place, and must wrap as the text alone does. */
export function mirrorOf(text: string, suggestion: string): { unseen: string; seen: string } {
  const seen = suggestion.trimStart();
  // Inside the suggestion, which has a direction of its own, a leading space could land on the far side.
  const unseen = text + suggestion.slice(0, suggestion.length - seen.length);
  // The rest of a word may go to the next line, but must not take the word's start along.
  return { unseen: /[ \n]$/.test(unseen) ? unseen : unseen + ZERO_WIDTH_SPACE, seen };
}

/** For a screen reader. */
export function announcementOf(suggestion: string): string {
  return suggestion && `Suggestion: ${suggestion}. Tab accepts, Escape dismisses.`;
}

/** Takes the element that shows the suggestion, beside the textarea. Gives the function for when it is gone. */
export function mountGhost(ghost: HTMLElement, draft: Draft, completion: CompletionActions): () => void {
  const frame = ghost.parentElement as HTMLElement;
  const field = frame.querySelector('textarea') as HTMLTextAreaElement;
  const isCaretAtEnd = (): boolean => field.selectionStart === field.value.length;

  function accept(): boolean {
    const rest = isCaretAtEnd() ? completion.accept().slice(field.value.length) : '';
    if (!rest) return false;
    field.focus();
    // Only this way of inserting text can be undone.
    if (!document.execCommand('insertText', false, rest)) draft.setText(field.value + rest);
    return true;
  }

  function onInput(event: Event): void {
    if (isCaretAtEnd()) completion.update(field.value, event as InputEvent);
    else completion.clear();
  }

  function onKey(event: KeyboardEvent): void {
    if (isComposing(event) || event.shiftKey || event.ctrlKey || event.altKey || event.metaKey) return;
    if (event.key === 'Escape') completion.clear();
    if (event.key === 'Tab' && ghost.querySelector('.mirror') && accept()) event.preventDefault();
  }

  function onBlur({ relatedTarget }: FocusEvent): void {
    // A screen reader takes the focus along to the button that accepts.
    if (!frame.contains(relatedTarget as Node | null)) completion.clear();
  }

  const listening = new AbortController();
  const { signal } = listening;
  field.addEventListener('input', onInput, { signal });
  field.addEventListener('keydown', onKey, { signal });
  frame.addEventListener('focusout', onBlur, { signal });
  document.addEventListener('selectionchange', () => isCaretAtEnd() || completion.clear(), { signal });
  // A tap leaves the focus in the field, and so the keyboard on the screen.
  ghost.addEventListener('mousedown', (event) => event.preventDefault(), { signal });
  ghost.addEventListener('click', accept, { signal });

  // In a field that scrolls, a suggestion may begin a line below the last one in view.
  const watcher = new MutationObserver(() => ghost.querySelector('bdi')?.scrollIntoView({ block: 'nearest' }));
  watcher.observe(ghost, { childList: true });
  // A draft that is sent or put back changes with no input event.
  const unsubscribe = draft.subscribe(({ text }) => text === field.value || completion.clear());

  return () => {
    listening.abort();
    watcher.disconnect();
    unsubscribe();
  };
}
