import { h } from '../view/model/create.ts';
import type { View } from '../view/model/types.ts';

/** The control that a menu belongs to. */
interface Owner<Action> {
  button: HTMLElement;
  close(): void;
  run(action: Action): void;
}

const STEPS: Record<string, number | undefined> = { ArrowDown: 1, ArrowUp: -1 };

function focusFirstItem(menu: Element): undefined {
  menu.querySelector('button')?.focus();
}

/** A press that moved the focus would close the menu before its click arrived. */
function mousedown(event: Event): void {
  event.preventDefault();
}

/** An open menu, with an item for each of the `actions`. */
export function menuView<Action>(
  name: string,
  actions: Record<string, Action>,
  { button, close, run }: Owner<Action>,
): View {
  function keydown(event: Event): void {
    const { key, target, currentTarget } = event as KeyboardEvent;
    const items = [...(currentTarget as Element).querySelectorAll('button')];
    const step = STEPS[key];
    if (step) items.at((items.indexOf(target as HTMLButtonElement) + step) % items.length)?.focus();
    else if (key === 'Escape') button.focus();
    else return;
    // Otherwise an arrow scrolls the page, and Escape also closes a dialog around the menu.
    event.preventDefault();
  }

  function focusout(event: Event): void {
    if (!(event.currentTarget as Element).contains((event as FocusEvent).relatedTarget as Node)) close();
  }

  const items = Object.entries(actions).map(([text, action]) => {
    const click = (): void => {
      button.focus();
      close();
      run(action);
    };
    return h('button', { type: 'button', role: 'menuitem', tabindex: -1 }, [text], { on: { click } });
  });
  const extra = { on: { keydown, focusout, mousedown }, mount: focusFirstItem };
  return h('div', { class: 'rm-menu', role: 'menu', 'aria-label': name }, items, extra);
}
