import { openBody, type Source } from '../source/body.ts';
import { type Patch, PatchError } from './format.ts';

/** JSON leaves these as they are, but some readers end a line at them, and a terminal obeys some. */
const UNSAFE_IN_A_LINE = /[\u007f-\u009f\u2028\u2029]/g;

/** A patch as one line of NDJSON, with its newline. */
export function encodePatch(patch: Patch): string {
  const spell = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(patch).replace(UNSAFE_IN_A_LINE, spell)}\n`;
}

/**
 * The patches in an NDJSON log or stream, cut anywhere. A line that is not JSON throws a `PatchError`, after the
 * patches before it; `PatchStore` checks the rest. Leaving the loop early cancels the source.
 */
export async function* decodePatches(source: Source | string | Uint8Array): AsyncGenerator<Patch, void> {
  const reading = new AbortController();
  let lineNumber = 0;
  let line = '';
  function* endLine(): Generator<Patch> {
    const text = line.trim();
    line = '';
    lineNumber++;
    if (text) yield parseLine(text, lineNumber);
  }

  try {
    const log = ArrayBuffer.isView(source) ? new TextDecoder().decode(source) : source;
    const chunks = typeof log === 'string' ? [log] : (await openBody(log, reading.signal)).chunks;
    for await (const chunk of chunks) {
      for (const [index, piece] of chunk.split('\n').entries()) {
        if (index > 0) yield* endLine();
        line += piece;
      }
    }
    yield* endLine();
  } finally {
    reading.abort();
  }
}

function parseLine(text: string, lineNumber: number): Patch {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new PatchError('malformed', `Line ${lineNumber} of the patches is cut off or is not JSON`, { cause });
  }
}
