import type { Icons, Labels } from '../view/model/controls.ts';
import { fragment, h, NOTHING } from '../view/model/create.ts';
import type { Attributes, ElementView, View, ViewContext, Widget } from '../view/model/types.ts';

/** What a control does. While its promise is open nothing shows; if it fails, the button says so. */
export type Action = (button: HTMLElement) => unknown;

/** How a button looks. */
export interface Face {
  /** Its key in the user's `controls`, `labels` and `icons`. */
  name: string;
  /** The default label, in English. */
  label: string;
  /** The default icon: the `d` of one stroked path in a 24 × 24 box. */
  icon: string;
}

/** A button in a toolbar. */
export interface Control extends Face {
  /** A record is a menu, whose keys are its items' labels. */
  action?: Action | Record<string, Action>;
  /** The state of a toggle. */
  pressed?: boolean;
  /** Shown for a moment after the action has succeeded. */
  done?: Face;
  /** What a click opens. It is shown, beside the button, until it calls `close`. */
  opens?: (context: ViewContext, close: () => void, kind: string) => View;
}

interface ControlProps {
  context: ViewContext;
  /** The kind of block that it belongs to. */
  kind: string;
  control: Control;
}

const FAILED: Face = { name: 'failed', label: 'Failed', icon: 'M12 5v9m0 4v.5' };
/** A screen reader speaks a change to a live region that was already there, and that does not count as busy. */
const ANNOUNCER = { class: 'rm-feedback', 'aria-live': 'polite', 'aria-busy': 'false' };
const FEEDBACK_MS = 2000;
const STEPS: Record<string, number | undefined> = { ArrowDown: 1, ArrowUp: -1 };

/** The user's translation of one of a plugin's own words, or else the English. */
export function label(context: ViewContext, name: string, english: string): string {
  return (context.labels[name as keyof Labels] as string | undefined) ?? english;
}

/** The attributes of what may scroll: a tab stop with a name. A group, unlike a region, is no landmark. */
export function scrollArea(context: ViewContext, name: string, english: string): Attributes {
  return { tabindex: 0, role: 'group', 'aria-label': label(context, name, english) };
}

export function iconView(context: ViewContext, { name, icon }: Omit<Face, 'label'>): View {
  const attrs = { class: 'rm-icon', viewBox: '0 0 24 24', width: 16, height: 16, 'aria-hidden': 'true' };
  return context.icon(name as keyof Icons, h('svg', attrs, [h('path', { d: icon })]));
}

function focusFirstItem(menu: Element): undefined {
  menu.querySelector('button')?.focus();
}

export const controlWidget: Widget<ControlProps> = (refresh) => {
  let isOpen = false;
  let feedback: Face | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isConnected = false;
  let button: HTMLElement;
  let latest: ControlProps;
  let shown: { key: string; view: View } | undefined;

  function setOpen(open: boolean): void {
    isOpen = open;
    refresh();
  }

  function show(face?: Face): void {
    clearTimeout(timer);
    if (!isConnected || !(face || feedback)) return;
    feedback = face;
    if (face) timer = setTimeout(() => show(), FEEDBACK_MS);
    refresh();
  }

  async function run(action: Action): Promise<void> {
    const { context, control } = latest;
    try {
      await action(button);
      show(control.done);
    } catch (error) {
      context.report(error);
      show(FAILED);
    }
  }

  function click(event: Event): void {
    const { action } = latest.control;
    button = event.currentTarget as HTMLElement;
    const wasOpen = isOpen;
    // Safari gives a clicked button no focus, and a dialog returns the focus to where it was.
    button.focus();
    if (typeof action === 'function') run(action);
    else setOpen(!wasOpen);
  }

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
    if (!(event.currentTarget as Element).contains((event as FocusEvent).relatedTarget as Node)) setOpen(false);
  }

  /** A press that moved the focus would close the menu before its click arrived. */
  function mousedown(event: Event): void {
    if (isOpen) event.preventDefault();
  }

  function menu(actions: Record<string, Action>, name: string): View {
    const items = Object.entries(actions).map(([text, action]) => {
      const choose = (): void => {
        button.focus();
        setOpen(false);
        run(action);
      };
      return h('button', { type: 'button', role: 'menuitem', tabindex: -1 }, [text], { on: { click: choose } });
    });
    const extra = { on: { keydown, focusout, mousedown }, mount: focusFirstItem };
    return h('div', { class: 'rm-menu', role: 'menu', 'aria-label': name }, items, extra);
  }

  return {
    render(props: ControlProps): View {
      latest = props;
      const { context, kind, control } = props;
      const { action, opens } = control;
      const face = feedback ?? control;
      const name = label(context, face.name, face.label);
      const hasMenu = typeof action === 'object';
      const icon = iconView(context, face);
      // A block renders its toolbar for every chunk, and the button is nearly always as it was.
      const key = [name, face.name, face.icon, control.pressed, hasMenu, isOpen, (icon as ElementView).kind].join();
      if (key === shown?.key && !isOpen) return shown.view;
      const attrs = {
        type: 'button',
        title: name,
        'aria-label': name,
        'aria-pressed': control.pressed?.toString(),
        'aria-haspopup': hasMenu ? 'menu' : opens && 'dialog',
        'aria-expanded': hasMenu && String(isOpen),
        'data-rm-control': face.name,
      };
      const opened = isOpen && (hasMenu ? menu(action, name) : opens?.(context, () => setOpen(false), kind));
      const view = fragment([
        h('button', attrs, [icon], { on: { click, mousedown } }),
        opened || NOTHING,
        h('span', ANNOUNCER, feedback && [name]),
      ]);
      shown = { key, view };
      return view;
    },
    connect(): () => void {
      isConnected = true;
      return () => {
        isConnected = false;
        feedback = undefined;
        clearTimeout(timer);
      };
    },
  };
};
