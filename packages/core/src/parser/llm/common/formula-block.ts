import { trim, withoutHalf } from '../../../text/chars.ts';
import { Rope } from '../../../text/rope.ts';
import { LONGEST_REREAD } from '../../../text/stops.ts';
import type { Block, Details, Next } from '../../block/block.ts';
import { DONE } from '../../block/block.ts';
import type { Line } from '../../block/line.ts';
import type { BlockTree } from '../../block/tree.ts';
import { LONGEST_HOLD } from '../../scan/syntax.ts';
import { isSurelyTex, looksLikeTex } from './maths-guesses.ts';
import { hasSentence } from './prose.ts';

/** The opener of a formula that a paragraph has left open, and what it holds so far. */
export function openFormula({ kind, text }: Block): string | undefined {
  if (kind !== 'paragraph') return undefined;
  const recent = text.slice(Math.max(0, text.length - LONGEST_REREAD)).replace(/`[^`]*`/g, '');
  if (recent.split('$$').length % 2 === 0) return recent.slice(recent.lastIndexOf('$$'));
  const at = Math.max(recent.lastIndexOf('\\('), recent.lastIndexOf('\\['));
  if (at >= 0 && !/\\[)\]]/.test(recent.slice(at))) return recent.slice(at);
  return /(?:^|\s)\$\n$/.test(recent.slice(-3)) ? '$' : undefined;
}

/** Opens display maths after `opener`, which starts the line's content. With no opener, the closer is part of the TeX. */
export function addFormula(tree: BlockTree, line: Line, container: Block, opener: string, closer: string): Next {
  const rest = line.text.slice(line.content + opener.length);
  const detail: Details['dialectLeaf'] = {
    fields: { type: 'math', meta: null },
    closer,
    // Models often leave the body unindented in a list.
    lazy: !trim(rest) || isSurelyTex(rest),
    takeLine(next) {
      if (next.blank) {
        const mayHoldBlank = !trim(rest) || block.text.slice(0, LONGEST_REREAD).includes('\\begin');
        if (!mayHoldBlank && !next.growing) abandon(tree, block, opener + (/^\s/.test(rest) ? ' ' : ''));
        return DONE;
      }
      if (next === line || !resumesProse(next, block)) return addTex(tree, next, block, opener === '');
      if (looksLikeTex(block.text.slice(0, LONGEST_REREAD))) tree.close();
      else abandon(tree, block, block.text.length > 0 ? `${opener}\n` : opener);
      return tree.tip;
    },
  };
  const block = tree.add('dialectLeaf', detail, container, line.point(line.content));
  tree.extend(block, line.point());
  line.skipTo(line.content + opener.length);
  return line.blank ? DONE : block;
}

/** A formula whose closer is missing ends at a closing tag, or at a sentence after a blank line. */
function resumesProse(line: Line, block: Block): boolean {
  const text = line.text.slice(line.content, line.content + LONGEST_HOLD);
  if (block.element && line.text.includes(`</${block.element.detail.name}>`)) return true;
  return block.end.line < line.number - 1 && !/[\\&=^_]/.test(text) && (/^#+ \S/.test(text) || hasSentence(text));
}

function addTex(tree: BlockTree, line: Line, block: Block<'dialectLeaf'>, keepsCloser: boolean): Next {
  const { closer } = block.detail;
  const at = keepsCloser ? line.text.lastIndexOf(closer) : line.text.indexOf(closer, line.content);
  const end = at + closer.length;
  const typed = line.text.slice(line.content, at < 0 ? undefined : keepsCloser ? end : at);
  const tex = trim(at < 0 && line.growing ? withoutHalf(typed, closer) : typed);
  if (tex) block.text = block.text.append(block.text.length > 0 ? `\n${tex}` : tex);
  if (at < 0) {
    tree.extend(block, line.point());
    return DONE;
  }
  line.skipTo(end);
  line.midLine = true;
  return tree.closeAt(line.point(line.position));
}

/** `$$5 a head` was no opener after all: as a formula, it would swallow the rest of the answer. */
function abandon(tree: BlockTree, block: Block, opener: string): void {
  const text = new Rope(opener + block.text.toString());
  tree.add('paragraph', {}, tree.discard(), block.start).text = text;
  tree.closeAt(block.end);
}
