// A piece is what a reply has gained since its last save. Each change says where it goes, so a piece may repeat the one
// before, whose save may or may not have landed.
import type { Reply } from './message.ts';
import type { Part } from './part.ts';

const VERSION = 1;

/** A whole part, or the text that one of its fields has from an offset on. */
export type Change = [index: number, part: Part] | [index: number, field: GrowingField, offset: number, text: string];

type Piece = [version: number, cursor: number, ...changes: Change[]];
type GrowingField = 'text' | 'inputText';
type Fields = Partial<Record<GrowingField, string>> & Record<string, unknown>;

/** `saved` has shallow copies of the parts, as they were. */
export function changesOf(saved: readonly Part[], parts: readonly Part[]): Change[] {
  return parts.flatMap((part, index): Change[] => {
    const [before, now]: Fields[] = [{ ...saved[index] }, { ...part }];
    const [field, another] = Object.keys(now).filter((name) => !isSame(before[name], now[name]));
    if (!field) return [];
    if (another || (field !== 'text' && field !== 'inputText')) return [[index, part]];
    const offset = before[field]?.length ?? 0;
    return [[index, field, offset, now[field]?.slice(offset) ?? '']];
  });
}

export function toPiece(cursor: number, changes: readonly Change[]): string {
  return JSON.stringify([VERSION, cursor, ...changes] satisfies Piece);
}

export function withPieces(reply: Reply, pieces: readonly string[]): Reply {
  const parts = reply.parts.map((part) => ({ ...part }));
  let { cursor } = reply;
  for (const piece of pieces) {
    const [version, reached, ...changes]: Piece = JSON.parse(piece);
    if (version !== VERSION)
      throw new Error(`A reply's piece has version ${version}, and this release reads ${VERSION}`);
    cursor = reached;
    for (const change of changes) apply(change, parts);
  }
  return { ...reply, parts, cursor };
}

function apply(change: Change, parts: Part[]): void {
  if (change.length === 2) {
    parts[change[0]] = change[1];
    return;
  }
  const [index, field, offset, text] = change;
  const part = parts[index] as Partial<Record<GrowingField, string>>;
  part[field] = (part[field] ?? '').slice(0, offset) + text;
}

/** Some providers give the same metadata anew with each delta. */
function isSame(before: unknown, now: unknown): boolean {
  return before === now || (typeof now === 'object' && JSON.stringify(before) === JSON.stringify(now));
}
