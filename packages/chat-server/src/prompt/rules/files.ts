// Files go to the model at every turn, so a long conversation must leave out its oldest.
import { isText } from '../../common/text-file.ts';
import { type FileInfo, type Fit, isCall, isFile, type Part } from '../../conversation/part.ts';
import type { Turn } from '../input/turns.ts';
import { noteOn } from './other-providers.ts';

/** About two million tokens. More would only be loaded and sent to be refused. */
const MAX_TEXT_BYTES = 8_000_000;

const IS_WITHHELD = { type: 'text', text: 'A file is no longer shown.' } as const;

/** The newest files come first. Those of the turn that is being answered always go along. */
export function withFilesThatFit(turns: readonly Turn[], fit: Fit, maxBytes: number): Turn[] {
  let bytes = 0;
  let textBytes = 0;
  const kept = turns.toReversed().map((turn) =>
    withFiles(turn.index < fit.filesFrom ? withoutBinaryFiles(turn) : turn, ({ size, mimeType }) => {
      const textSize = isText(mimeType) ? size : 0;
      const fits = bytes + size <= maxBytes && (textSize === 0 || textBytes + textSize <= MAX_TEXT_BYTES);
      if (!fits && turn.state !== 'live') return false;
      bytes += size;
      textBytes += textSize;
      return true;
    }),
  );
  return kept.reverse();
}

/** Without the images and documents that the user has attached, or that the model or its tools have given. */
export function withoutBinaryFiles(turn: Turn): Turn {
  const parts = turn.parts.map((part) => {
    if (!isCall(part) || part.modelOutput?.type !== 'content') return part;
    const value = part.modelOutput.value.map((item) => (item.type === 'text' ? item : IS_WITHHELD));
    return { ...part, modelOutput: { ...part.modelOutput, value } };
  });
  return withFiles({ ...turn, parts }, ({ mimeType }) => isText(mimeType));
}

export function countBinaryFiles({ files, parts }: Turn): number {
  const made = parts.filter(isFile).map(({ file }) => file);
  const attached = [...files, ...made].filter(({ mimeType }) => !isText(mimeType));
  return attached.length + parts.flatMap(itemsOf).filter(({ type }) => type !== 'text').length;
}

export function countWithheld({ withheld, withheldMade = 0, parts }: Turn): number {
  return withheld.length + withheldMade + parts.flatMap(itemsOf).filter((item) => item === IS_WITHHELD).length;
}

function withFiles(turn: Turn, isKept: (file: FileInfo) => boolean): Turn {
  const dropped = turn.parts.toReversed().filter((part) => isFile(part) && !isKept(part.file));
  const parts = turn.parts.map((part) => (isFile(part) && dropped.includes(part) ? noteOn(part) : part));
  const files = turn.files.toReversed().filter(isKept).reverse();
  const withheld = [...turn.withheld, ...turn.files.filter((file) => !files.includes(file))];
  return { ...turn, parts, files, withheld, withheldMade: (turn.withheldMade ?? 0) + dropped.length };
}

function itemsOf(part: Part): { type: string }[] {
  return isCall(part) && part.modelOutput?.type === 'content' ? part.modelOutput.value : [];
}
