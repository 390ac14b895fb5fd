import type { Action, Control } from './control.ts';
import type { Download, Texts } from './save.ts';

/** Makes a value when the reader asks for it. A record offers a menu of formats. */
type Offer<Value> = (() => Value | Promise<Value>) | Record<string, () => Value | Promise<Value>>;

function toAction<Value>(offer: Offer<Value>, use: (value: Value | Promise<Value>) => unknown): Control['action'] {
  if (typeof offer === 'function') return () => use(offer());
  return Object.fromEntries(Object.entries(offer).map(([name, make]): [string, Action] => [name, () => use(make())]));
}

/** Copies a text, or a text for each of the media `types`. */
export async function copy(made: string | Promise<string | Texts>, types: string[] = ['text/plain']): Promise<void> {
  if (!navigator.clipboard) return (await import('./save.ts')).copyWithoutClipboard(await made, types);
  if (typeof made === 'string') return navigator.clipboard.writeText(made);
  // Safari allows a write only during the click, so it is handed the promises.
  const blobs = types.map((type) => [
    type,
    made.then((text) => new Blob([typeof text === 'string' ? text : text[type]], { type })),
  ]);
  return navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
}

export async function download(made: Download | Promise<Download>): Promise<void> {
  const file = await made;
  (await import('./save.ts')).save(file);
}

export const COPY: Control = {
  name: 'copy',
  label: 'Copy',
  icon: 'M11 9h8a2 2 0 0 1 2 2v8a2 2 0 0 1-2 2h-8a2 2 0 0 1-2-2v-8a2 2 0 0 1 2-2M5 15a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2h8a2 2 0 0 1 2 2',
  done: { name: 'copied', label: 'Copied', icon: 'm4 13 5 5L20 7' },
};

export const DOWNLOAD: Control = { name: 'download', label: 'Download', icon: 'M12 3v12m-5-5 5 5 5-5M4 20h16' };

/** A control that copies text to the clipboard. */
export function copyControl(text: Offer<string>): Control {
  return { ...COPY, action: toAction(text, copy) };
}

/** A control that saves a file. */
export function downloadControl(file: Offer<Download>): Control {
  return { ...DOWNLOAD, action: toAction(file, download) };
}
