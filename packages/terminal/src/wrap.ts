import stringWidth from 'string-width';
import { type Span, textOfSpans } from './style.ts';

export interface Line {
  spans: Span[];
  /** Where the line after it starts, in the text of all spans. */
  next: number;
}

const IDEOGRAPH = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}`;
const OPENING = '（「『【《〈';
const CLOSING = '、。，．！？：；）」』】》〉ー…';
/** Chinese and Japanese break between any two characters, but keep punctuation with the one that it belongs to. */
const PIECE = new RegExp(
  String.raw`\n| +|[${OPENING}]{0,4}[${IDEOGRAPH}][\p{M}${CLOSING},.!?:;)]*|[^\n ][^\n ${IDEOGRAPH}${OPENING}]*`,
  'gu',
);

/** Node's segmenter takes quadratic time on a long string. */
const SEGMENTED_AT_ONCE = 256;
const segmenter = new Intl.Segmenter();

function* graphemes(text: string): Generator<string> {
  for (let at = 0; at < text.length; ) {
    const found = Array.from(segmenter.segment(text.slice(at, at + SEGMENTED_AT_ONCE)), (part) => part.segment);
    // The slice may have cut its last grapheme, even inside a surrogate pair.
    if (at + SEGMENTED_AT_ONCE < text.length && found.length > 2) found.length -= 2;
    for (const grapheme of found) {
      at += grapheme.length;
      yield grapheme;
    }
  }
}

const ASCII = /^[ -~]*$/;
const widths = new Map<string, number>();
/** Text uses few distinct characters, and measuring one is slow. */
const MOST_REMEMBERED = 20_000;

function graphemeWidth(grapheme: string): number {
  if (widths.size > MOST_REMEMBERED) widths.clear();
  const width = widths.get(grapheme) ?? stringWidth(grapheme);
  widths.set(grapheme, width);
  return width;
}

/** The columns that plain text takes. */
export function widthOf(text: string): number {
  if (ASCII.test(text)) return text.length;
  if (text.length === 1) return graphemeWidth(text);
  let width = 0;
  for (const grapheme of graphemes(text)) width += graphemeWidth(grapheme);
  return width;
}

/** Breaks prose between words. A line depends only on the text from its start, so wrapping can resume at any line. */
export function wrap(spans: readonly Span[], width: number): Line[] {
  const text = textOfSpans(spans);
  const take = slicer(spans);
  const lines: Line[] = [];
  let start = 0;
  let end = 0;
  let used = 0;
  const breakAt = (next: number): void => {
    lines.push({ spans: take(start, end), next });
    start = end = next;
    used = 0;
  };
  for (const { 0: piece, index } of text.matchAll(PIECE)) {
    if (piece === '\n') breakAt(index + 1);
    else if (piece[0] !== ' ') {
      if (end === start) start = end = index;
      const needed = widthOf(piece);
      if (end > start && used + index - end + needed > width) breakAt(index);
      used += index - end;
      end = index;
      for (const part of needed > width ? graphemes(piece) : [piece]) {
        const partWidth = part === piece ? needed : graphemeWidth(part);
        if (end > start && used + partWidth > width) breakAt(end);
        used += partWidth;
        end += part.length;
      }
    }
  }
  if (end > start) breakAt(text.length);
  return lines;
}

/** Breaks one line of code at the edge, and keeps its spaces. */
export function fold(spans: readonly Span[], width: number): Span[][] {
  const text = textOfSpans(spans);
  if (widthOf(text) <= width) return [[...spans]];
  const take = slicer(spans);
  const lines: Span[][] = [];
  let start = 0;
  let end = 0;
  let used = 0;
  for (const grapheme of ASCII.test(text) ? text : graphemes(text)) {
    if (end > start && used + graphemeWidth(grapheme) > width) {
      lines.push(take(start, end));
      start = end;
      used = 0;
    }
    used += graphemeWidth(grapheme);
    end += grapheme.length;
  }
  lines.push(take(start, end));
  return lines;
}

/** Gives the parts of `spans` in ranges of their text, which must be asked for in order. */
export function slicer(spans: readonly Span[]): (start: number, end: number) => Span[] {
  let index = 0;
  let offset = 0;
  return (start, end) => {
    const taken: Span[] = [];
    for (; index < spans.length && offset < end; index++) {
      const span = spans[index];
      const text = span.text.slice(Math.max(0, start - offset), end - offset);
      if (text) taken.push({ ...span, text });
      if (offset + span.text.length > end) break;
      offset += span.text.length;
    }
    return taken;
  };
}
