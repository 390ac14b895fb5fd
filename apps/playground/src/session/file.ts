import { asEditorText, MAX_BYTES } from './text.ts';

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return 'utf-8';
}

function firstBadLine(bytes: Uint8Array, encoding: string): number {
  const decoder = new TextDecoder(encoding, { fatal: true });
  let good = '';
  try {
    for (let at = 0; at < bytes.length; at++) good += decoder.decode(bytes.subarray(at, at + 1), { stream: true });
  } catch {
    // `good` now ends where the fault begins.
  }
  return asEditorText(good).split('\n').length;
}

/** The text of a file in UTF-8, or in UTF-16 with a byte-order mark. It rejects with a message for the user. */
export async function readFile(file: File): Promise<string> {
  const refuse = (reason: string): Error => new Error(`“${file.name}” was not opened: ${reason}`);
  if (file.size > MAX_BYTES) throw refuse(`it is larger than ${MAX_BYTES / 1e6} MB.`);
  const buffer = await file.arrayBuffer().catch(() => {
    throw refuse('it is a folder, or could not be read.');
  });
  const bytes = new Uint8Array(buffer);
  const encoding = encodingOf(bytes);
  const text = asEditorText(new TextDecoder(encoding).decode(bytes));
  if (text.includes('\0')) {
    throw refuse(
      'it has NUL bytes, so it is not text, or is UTF-32, or UTF-16 with no byte-order mark. Save it as UTF-8.',
    );
  }
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // The bytes do not say which code page they are in, and a guess would change letters silently.
    throw refuse(`line ${firstBadLine(bytes, encoding)} is not valid ${encoding.toUpperCase()}. Save it as UTF-8.`);
  }
  if (!text) throw refuse('it is empty.');
  return text;
}
