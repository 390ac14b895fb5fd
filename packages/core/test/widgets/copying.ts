import { Blob } from 'node:buffer';
import { type Mounted, mount } from '@rillmark/core/dom';
import { afterEach, vi } from 'vitest';

const MENU = ['md', 'csv', 'tsv'];

let mounted: Mounted | undefined;

afterEach(() => {
  mounted?.destroy();
  document.body.replaceChildren();
  vi.unstubAllGlobals();
});

/** Shows a message in the place of the last one, and gives its root. */
export function show(text, props = {}) {
  mounted?.destroy();
  mounted = mount(document.body, { text, ...props });
  return document.querySelector('.rillmark');
}

/** A plugin for a sign and a digit, whose node has neither children nor a value. */
export function leafPlugin(trigger, view) {
  const type = `leaf${trigger}`;
  const match = (text) => (/^.\d/.test(text) ? { length: 2, node: { type, id: text[1] } } : undefined);
  return { name: type, inline: [{ trigger, match }], views: { [type]: ({ id }) => view(id) } };
}

/** Chooses a format in a table's Copy menu. As in Safari, the write has to start during the click. */
export async function copyTable(root, format) {
  const write = vi.fn();
  vi.stubGlobal('Blob', Blob);
  vi.stubGlobal('ClipboardItem', Object);
  vi.stubGlobal('navigator', { clipboard: { write } });
  root.querySelector('[data-rm-control^="cop"]').click();
  await Promise.resolve();
  root.querySelectorAll('[role="menuitem"]')[MENU.indexOf(format)].click();
  const [[item]] = write.mock.lastCall;
  const read = async (type) => (await item[type]).text();
  return { text: await read('text/plain'), html: await read('text/html') };
}
