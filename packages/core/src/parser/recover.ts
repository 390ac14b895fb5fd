import { skipSpace, skipSpaceBack } from '../text/chars.ts';
import type { Block, ParagraphLine } from './block/block.ts';
import { asText, Document } from './document.ts';
import { readInlines } from './frames/open-inlines.ts';
import { Scanner } from './inline/scanner.ts';
import { rawHtml } from './raw-html.ts';
import type { ParserOptions } from './scan/options.ts';
import { splitRow } from './scan/row.ts';
import type { References } from './snapshot/references.ts';

/** What a new line must start with to stay inside a block's containers. */
function prefixOf(block: Block): string {
  let prefix = '';
  for (let parent = block.parent; parent; parent = parent.parent) {
    if (parent.kind === 'quote' && !parent.detail.closer) prefix = `> ${prefix}`;
    if (parent.kind === 'item') prefix = ' '.repeat(parent.detail.indent) + prefix;
    if (parent.kind === 'footnote') prefix = `    ${prefix}`;
  }
  return prefix;
}

/** The source up to where the frame of an open leaf ends, with its inlines closed. `locate` maps the leaf's indexes to it. */
function closeInlines(
  source: string,
  text: string,
  locate: (index: number) => number,
  leaf: Block,
  references: References,
): string {
  const scanner = new Scanner(text, skipSpace(text, 0), references, true, leaf.kind === 'row');
  readInlines(scanner);
  const { pendingBracket: bracket, closers } = scanner;
  const end = text[bracket] === '!' ? bracket : scanner.end;
  // A closer after white space would close nothing.
  let shown = source.slice(0, locate(closers ? skipSpaceBack(text, end) : end));
  if (text[bracket] === '[') shown = shown.slice(0, locate(bracket)) + shown.slice(locate(bracket) + 1);
  return shown + closers;
}

function locateInParagraph(paragraph: Block, index: number): number {
  let line = paragraph.lastLine as ParagraphLine;
  while (line.previous && line.index > index) line = line.previous;
  return line.start.offset + index - line.index;
}

function closeLeaf(source: string, leaf: Block, references: References): string {
  const text = leaf.text.toString();
  const upToEnd = source.slice(0, leaf.end.offset);
  const newLine = `\n${prefixOf(leaf)}`;
  switch (leaf.kind) {
    case 'paragraph':
      return closeInlines(source, text, (index) => locateInParagraph(leaf, index), leaf, references);
    case 'heading': {
      const start = source.indexOf(text, skipSpace(source, leaf.start.offset + leaf.detail.depth));
      return closeInlines(source, text, (index) => start + index, leaf, references);
    }
    case 'row': {
      const cell = splitRow(text, references.syntax, true, leaf.detail.columns).pop() ?? '';
      const row = closeInlines(source, cell, (index) => leaf.end.offset - cell.length + index, leaf, references);
      return /[^|\s]/.test(row.slice(leaf.start.offset)) ? row : source.slice(0, leaf.start.offset);
    }
    case 'fence':
      return upToEnd + (newLine + leaf.detail.marker).repeat(leaf.detail.nested + 1);
    case 'dialectLeaf':
      return (
        upToEnd.replace(/[\\$]$/, (last) => (text.endsWith(last) || !text ? last : '')) + newLine + leaf.detail.closer
      );
    case 'literal':
      return upToEnd.replace(/<\/?[\w-]*$/, (half) => (text.endsWith(half) ? half : '')) + leaf.detail.closer;
    default: {
      // An unfinished definition leaves an emptied paragraph, and after it the whole definitions that it held.
      const { last } = leaf;
      if (last?.kind === 'paragraph' && last.text.length === 0) return source.slice(0, last.start.offset);
      return last?.kind === 'definition' ? source.slice(0, last.end.offset) : upToEnd;
    }
  }
}

/** The text of a frame: what is open is closed, and what is held back is dropped. */
export function recover(partial: string | null | undefined, options?: ParserOptions): string {
  const source = asText(partial);
  const document = new Document(options, rawHtml);
  document.write(source);
  document.snapshot();
  const { tip } = document.blocks.tree;
  const { references } = document.builder;
  let text = closeLeaf(source, tip, references);
  for (let block: Block | undefined = tip; block; block = block.parent) {
    const newLine = `\n${prefixOf(block)}`;
    if (block.kind === 'element') text += `${newLine}</${block.detail.name}>`;
    if (block.kind === 'quote' && block.detail.closer) text += newLine + block.detail.closer;
    if (block.kind === 'table' && !block.detail.confirmed && text.length > block.start.offset) {
      text += `${newLine}|${' --- |'.repeat(block.detail.align.length)}`;
    }
  }
  // Text that needs no repair comes back as it is.
  return source.startsWith(text) && skipSpace(source, text.length) === source.length ? source : text;
}
