import type { Action, Control } from './control.ts';

/** A file to save. Its name is made safe first. */
export interface Download {
  name: string;
  content: string | Blob;
}

/** Makes a value when the reader asks for it. A record offers a menu of formats. */
type Offer<Value> = (() => Value | Promise<Value>) | Record<string, () => Value | Promise<Value>>;

function toAction<Value>(offer: Offer<Value>, use: (value: Value | Promise<Value>) => unknown): Control['action'] {
  if (typeof offer === 'function') return () => use(offer());
  return Object.fromEntries(Object.entries(offer).map(([name, make]): [string, Action] => [name, () => use(make())]));
}

async function copy(text: string | Promise<string>): Promise<void> {
  const { clipboard } = navigator;
  if (!clipboard) return (await import('./save.ts')).copyWithoutClipboard(await text);
  if (typeof text === 'string') return clipboard.writeText(text);
  // Safari allows a write only during the click, so it is handed the promise.
  const type = 'text/plain';
  return clipboard.write([new ClipboardItem({ [type]: text.then((value) => new Blob([value], { type })) })]);
}

/** A control that copies text to the clipboard. */
export function copyControl(text: Offer<string>): Control {
  return {
    name: 'copy',
    label: 'Copy',
    icon: 'M11 9h8a2 2 0 0 1 2 2v8a2 2 0 0 1-2 2h-8a2 2 0 0 1-2-2v-8a2 2 0 0 1 2-2M5 15a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2h8a2 2 0 0 1 2 2',
    action: toAction(text, copy),
    done: { name: 'copied', label: 'Copied', icon: 'm4 13 5 5L20 7' },
  };
}

/** A control that saves a file. */
export function downloadControl(file: Offer<Download>): Control {
  return {
    name: 'download',
    label: 'Download',
    icon: 'M12 3v12m-5-5 5 5 5-5M4 20h16',
    action: toAction(file, async (made) => {
      const [{ save }, { name, content }] = await Promise.all([import('./save.ts'), made]);
      save(name, content);
    }),
  };
}
