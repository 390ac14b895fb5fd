import { h, live } from '../view/model/create.ts';
import type { View, ViewContext } from '../view/model/types.ts';
import { type Control, controlWidget, label } from './control.ts';
import { bar, controlViews } from './toolbar.ts';

const CLOSE: Control = {
  name: 'close',
  label: 'Close',
  icon: 'M6 6l12 12M18 6 6 18',
  action: (button) => button.closest('dialog')?.close(),
};

function showModal(dialog: Element): undefined {
  if (!(dialog as HTMLDialogElement).open) (dialog as HTMLDialogElement).showModal();
}

/** A control that opens a modal dialog. `content` is called at each render while it is open, so it follows the stream. */
export function fullScreenControl(content: () => { body: View; controls?: readonly Control[] }): Control {
  return {
    name: 'fullScreen',
    label: 'Full screen',
    icon: 'M14 4h6v6m0-6-6 6M10 20H4v-6m0 6 6-6',
    opens(context: ViewContext, close: () => void, kind: string): View {
      const { body, controls = [] } = content();
      const buttons = [
        ...controlViews(context, kind, controls),
        live(controlWidget, { context, kind, control: CLOSE }),
      ];
      const attrs = { class: 'rm-full', 'aria-label': label(context, 'fullScreen', 'Full screen') };
      return h('dialog', attrs, [bar('', buttons), body], { mount: showModal, on: { close } });
    },
  };
}
