import { h, live, NOTHING } from '../view/model/create.ts';
import type { View, ViewContext } from '../view/model/types.ts';
import { type Control, controlWidget } from './control.ts';

type Switches = boolean | undefined | { [name: string]: Switches };

/** What the user's `controls` say of a control in a kind of block: the narrowest setting wins. */
export function controlSetting(context: ViewContext, kind: string, name: string): boolean | undefined {
  const all = context.options.controls as Switches;
  if (typeof all !== 'object') return all === false ? false : undefined;
  const own = all?.[kind];
  return (own === false ? own : ((typeof own === 'object' ? own?.[name] : undefined) ?? all?.[name])) as boolean;
}

/** A control that is switched off keeps its position, so that the others keep their state. */
export function controlViews(context: ViewContext, kind: string, controls: readonly (Control | false)[]): View[] {
  return controls.map((control) =>
    !control || controlSetting(context, kind, control.name) === false
      ? NOTHING
      : live(controlWidget, { context, kind, control }),
  );
}

/** The bar above a block: its title, and those controls that the user has left on for this `kind` of block. */
export function toolbar(context: ViewContext, kind: string, title: View, controls: readonly (Control | false)[]): View {
  const buttons = controlViews(context, kind, controls);
  return context.live && (title || buttons.some((button) => button !== NOTHING)) ? bar(title, buttons) : NOTHING;
}

export function bar(title: View, buttons: View[]): View {
  return h('div', { class: 'rm-toolbar', 'data-rm-ui': true }, [
    h('span', { class: 'rm-title' }, title ? [title] : []),
    ...buttons,
  ]);
}
