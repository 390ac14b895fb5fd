import { CommandError } from './error.ts';

/** Enough to tell the byte-order marks apart. */
const HEAD = 4;
const FIX = 'Save it as UTF-8, or as UTF-16 with a byte-order mark';

/** Text from bytes that are cut anywhere. The text before a fault is given first, and then the fault is thrown. */
export async function* decode(bytes: AsyncIterable<Buffer>, name: string): AsyncGenerator<string> {
  let encoding: string | undefined;
  let held: Buffer = Buffer.alloc(0);
  let line = 1;
  let atStart = true;

  function* take(final: boolean): Generator<string> {
    encoding ??= encodingOf(held, name);
    const { text, length, faulty } = readStart(held, encoding);
    held = held.subarray(length);
    line += text.split('\n').length - 1;
    if (text) yield atStart ? text.replace(/^\ufeff/, '') : text;
    atStart &&= !text;
    const label = encoding.slice(0, 6).replace(/[lb]$/, '').toUpperCase();
    if (faulty) {
      const byte = held[0].toString(16).toUpperCase().padStart(2, '0');
      throw new CommandError(`${name} is not valid ${label}: line ${line} has the byte 0x${byte}. ${FIX}.`);
    }
    if (final && held.length > 0) {
      throw new CommandError(`${name} is not valid ${label}: it ends inside a character, on line ${line}. ${FIX}.`);
    }
  }

  for await (const chunk of bytes) {
    held = Buffer.concat([held, chunk]);
    if (encoding || held.length >= HEAD) yield* take(false);
  }
  yield* take(true);
}

function encodingOf(bytes: Buffer, name: string): string {
  const head = bytes.toString('hex', 0, HEAD);
  if (/^(fffe0000|0000feff)/.test(head)) throw new CommandError(`${name} is UTF-32. ${FIX}.`);
  if (head.startsWith('fffe')) return 'utf-16le';
  if (head.startsWith('feff')) return 'utf-16be';
  // Every second byte of Latin text in UTF-16 is zero. As UTF-8 it would be valid, and wrong.
  if (/^(..00..00|00..00..)/.test(head)) {
    throw new CommandError(`${name} is binary, or UTF-16 without a byte-order mark. ${FIX}.`);
  }
  return 'utf-8';
}

/** The whole characters at the start of `bytes`, their length in bytes, and whether a fault stopped them. */
function readStart(bytes: Buffer, encoding: string): { text: string; length: number; faulty: boolean } {
  const read = (length: number): string | undefined => {
    try {
      const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
      return decoder.decode(bytes.subarray(0, length), { stream: true });
    } catch {
      return undefined;
    }
  };
  let text = read(bytes.length);
  const faulty = text === undefined;
  // A decoder does not say where it failed, so the place is found by halving.
  for (let good = 0, bad = bytes.length; faulty && bad - good > 1; ) {
    const middle = (good + bad) >> 1;
    const start = read(middle);
    if (start === undefined) bad = middle;
    else [good, text] = [middle, start];
  }
  text ??= '';
  return { text, length: encoding === 'utf-8' ? Buffer.byteLength(text) : text.length * 2, faulty };
}
