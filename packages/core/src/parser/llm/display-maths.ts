import { skipSpace, trim, withoutHalf } from '../../text/chars.ts';
import { Rope } from '../../text/rope.ts';
import { LONGEST_REREAD } from '../../text/stops.ts';
import { type Block, type Details, DONE, type Next } from '../block/block.ts';
import type { Line } from '../block/line.ts';
import type { BlockTree } from '../block/tree.ts';
import { closerOf } from './common/formula.ts';
import { hasTwoWords, holdsWord, looksLikeTex, startsWithWord } from './common/maths-guesses.ts';
import type { Habit } from './dialect.ts';

/** `$$` or `\[` at the start of a line opens display maths. The delimiters may touch the body: `$$x +⏎y$$`. */
export const displayMaths: Habit = {
  blockStarts: { $: startFormula, '\\': startFormula },
  holdsLine({ text, content }) {
    const opener = text.slice(content, content + 2);
    if (opener !== '$$' && opener !== '\\[') return false;
    const body = text.slice(content + 2);
    return !looksLikeTex(body) && !hasTwoWords(body) && !/\$\$|\\\]\s*\S\S/.test(body);
  },
};

/** In `so $$⏎x⏎$$`, the last line closes a formula of the paragraph. */
function awaitsCloser({ kind, text }: Block): boolean {
  if (kind !== 'paragraph') return false;
  const recent = text.slice(Math.max(0, text.length - LONGEST_REREAD));
  return recent.replace(/`[^`]*`/g, '').split('$$').length % 2 === 0;
}

/** `\[draft\] is a label` and `\[1\] Smith` are prose, but `\[ x \]` alone on its line is not. */
function isBracketedProse(rest: string): boolean {
  const closer = rest.indexOf('\\]');
  if (closer < 0) return startsWithWord(rest) && !looksLikeTex(rest);
  const body = rest.slice(0, closer);
  return !looksLikeTex(body) && (trim(rest.slice(closer + 2)).length > 1 || holdsWord(body.split(/\s/, 1)[0]));
}

function startFormula(tree: BlockTree, line: Line, container: Block): Next {
  const opener = line.text.slice(line.content, line.content + 2);
  const closer = closerOf(opener);
  if (!closer || opener === '\\(') return undefined;
  const rest = line.text.slice(line.content + 2);
  if (opener === '$$' ? rest[0] === '$' || awaitsCloser(tree.tip) : isBracketedProse(rest)) return undefined;
  const detail: Details['dialectLeaf'] = {
    fields: { type: 'math', meta: null },
    closer,
    // Models often leave the body unindented in a list.
    lazy: skipSpace(rest, 0) === rest.length,
    takeLine: (next) => continueFormula(tree, next, block, opener),
  };
  const block = tree.add('dialectLeaf', detail, container, line.point(line.content));
  tree.extend(block, line.point());
  line.skipTo(line.content + 2);
  return line.blank ? DONE : block;
}

function continueFormula(tree: BlockTree, line: Line, block: Block<'dialectLeaf'>, opener: string): Next {
  const { closer, lazy } = block.detail;
  if (line.blank) {
    if (!lazy && !line.growing && !block.text.slice(0, LONGEST_REREAD).includes('\\begin'))
      abandon(tree, block, opener);
    return DONE;
  }
  const end = line.text.indexOf(closer, line.content);
  const typed = line.text.slice(line.content, end < 0 ? undefined : end);
  const tex = trim(end < 0 && line.growing ? withoutHalf(typed, closer) : typed);
  if (tex) block.text = block.text.append(block.text.length > 0 ? `\n${tex}` : tex);
  if (end < 0) {
    tree.extend(block, line.point());
    return DONE;
  }
  line.skipTo(end + closer.length);
  line.midLine = true;
  return tree.closeAt(line.point(line.position));
}

/** `$$5 a head` was no opener after all: as a formula, it would swallow the rest of the answer. */
function abandon(tree: BlockTree, block: Block, opener: string): void {
  const text = new Rope(opener + block.text.toString());
  tree.add('paragraph', {}, tree.discard(), block.start).text = text;
  tree.closeAt(block.end);
}
