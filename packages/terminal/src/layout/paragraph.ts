import { childrenOf, itemAt, runLength } from '@rillmark/core/view';
import type { Heading, Paragraph, RootContent } from 'mdast';
import { combine, type Span, STYLE, textOfSpans } from '../style.ts';
import { slicer, widthOf, wrap } from '../wrap.ts';
import { isPlainForGood, isSettled } from './finality.ts';
import type { Draw } from './pen.ts';
import { spansOf } from './phrasing.ts';

/** The last lines of an open paragraph may still become a link, a table's header or, all together, a heading. */
const OPEN_LINES = 12;

/** A paragraph that `---` underlines becomes a heading. One that may be partly printed by then keeps its look. */
const TALLEST_HEADING = 8;

export const drawParagraph: Draw<Paragraph | Heading> = (node, pen, progress, closed) => {
  if (closed && pen.finality.awaitsDefinition(node)) return false;
  // A plugin may change any part of a paragraph, up to its end.
  if (!closed && pen.options.plugins?.length) return false;

  const children = childrenOf(node);
  const { printed = 0, skipped = 0, after } = progress.text ?? {};
  // Characters keep their places when the parser regroups nodes, so a count of them is the fallback.
  const resumes = progress.done > 0 && itemAt(children, progress.done - 1) === after;
  const first = resumes ? progress.done : 0;
  let offset = resumes ? skipped : 0;
  const ends: number[] = [];
  const spans: Span[] = [];
  for (let index = first; index < runLength(children); index++) {
    const child = itemAt(children, index);
    const whole = spansOf([child], pen);
    const rest = slicer(whole)(printed - offset, Infinity);
    if (!closed && !staysAsItIs(child, rest)) break;
    for (const span of rest) spans.push(span);
    offset += whole.reduce((length, span) => length + span.text.length, 0);
    ends.push(offset);
  }

  if (!closed && pen.width === Infinity && !spans.some((span) => span.text === '\n')) return false;
  const lines = wrap(spans, pen.width);
  const final = closed ? lines : lines.slice(0, -OPEN_LINES);
  for (const line of final) pen.line(line.spans);
  const last = final.at(-1);
  if (closed || !last) return closed;

  const passed = ends.filter((end) => end <= printed + last.next);
  progress.done = first + passed.length;
  progress.text = {
    printed: printed + last.next,
    skipped: passed.at(-1) ?? (resumes ? skipped : 0),
    after: progress.done > 0 ? itemAt(children, progress.done - 1) : undefined,
  };
  return false;
};

function staysAsItIs(node: RootContent, unprinted: Span[]): boolean {
  return node.type === 'text' ? isPlainForGood(textOfSpans(unprinted)) : isSettled(node);
}

export const drawHeading: Draw<Heading> = (node, pen, progress, closed) => {
  if (!closed || pen.finality.awaitsDefinition(node)) return false;
  const colour = node.depth <= 3 ? STYLE.magenta : undefined;
  const lines = wrap(spansOf(node.children, pen, combine(STYLE.bold, colour)), pen.width);
  if (progress.text || lines.length > TALLEST_HEADING) return drawParagraph(node, pen, progress, closed);

  for (const line of lines) pen.line(line.spans);
  if (node.depth <= 2 && lines.length > 0) {
    const width = Math.max(...lines.map((line) => widthOf(textOfSpans(line.spans))));
    pen.line([{ text: (node.depth === 1 ? '═' : '─').repeat(width), style: colour }]);
  }
  return true;
};
