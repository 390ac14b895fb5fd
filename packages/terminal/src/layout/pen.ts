import type { Options } from '@rillmark/core';
import type { RootContent } from 'mdast';
import type { Highlighter } from '../highlight.ts';
import type { Span } from '../style.ts';
import { widthOf, wrap } from '../wrap.ts';
import type { Finality } from './finality.ts';

/** How much of a block has been printed. Drawing resumes from here, so a chunk costs what is open, not the block. */
export interface Progress {
  /** How many children, rows or lines of code are done. */
  done: number;
  /** Whether a line has been printed. */
  started?: boolean;
  /** The last child that printed a line. */
  lastPrinting?: number;
  /** Of the first child that is not done. */
  child?: Progress | undefined;
  /** In a paragraph: the characters printed, how many of them the done children hold, and the last of those. */
  text?: { printed: number; skipped: number; after: RootContent | undefined };
  highlighter?: Highlighter | undefined;
  /** Of a table's open box. */
  columns?: readonly number[] | undefined;
}

export function forkProgress(progress: Progress): Progress {
  return {
    ...progress,
    child: progress.child && forkProgress(progress.child),
    highlighter: progress.highlighter?.fork(),
  };
}

/** Takes the lines of a block, and puts the markers of the blocks around it in front. */
export interface Pen {
  readonly width: number;
  /** Of all prose within. */
  readonly style?: string | undefined;
  /** How many lists are around it. */
  readonly lists: number;
  readonly color: boolean;
  readonly options: Options;
  readonly finality: Finality;
  line(spans: Span[]): void;
}

/**
 * Prints the lines of a block that are final and not yet printed, and tells whether that was all.
 * `closed` means that no more text can join the block.
 */
export type Draw<Node> = (node: Node, pen: Pen, progress: Progress, closed: boolean) => boolean;

/** Deeper nesting is not indented, so that text keeps some room. */
const NARROWEST = 8;

export function write(pen: Pen, spans: Span[]): void {
  for (const line of wrap(spans, pen.width)) pen.line(line.spans);
}

/** A pen that calls `start` before a block's first line. Until then the block may still change, or stay empty. */
export function onStart(pen: Pen, progress: Progress, start: () => void): Pen {
  return {
    ...pen,
    line(spans) {
      if (!progress.started) start();
      progress.started = true;
      pen.line(spans);
    },
  };
}

/** A pen that puts `margin` before each line. */
export function indent(pen: Pen, margin: Span): Pen {
  const width = pen.width - widthOf(margin.text);
  if (width < NARROWEST) return pen;
  const bare = { ...margin, text: margin.text.trimEnd() };
  return { ...pen, width, line: (spans) => pen.line(spans.some(({ text }) => text) ? [margin, ...spans] : [bare]) };
}

/** A pen that puts `marker` before a block's first line, and as much space before the others. */
export function hang(pen: Pen, progress: Progress, marker: Span): Pen {
  const rest = indent(pen, { text: ' '.repeat(widthOf(marker.text)) });
  if (rest === pen) return onStart(pen, progress, () => write(pen, [marker]));
  const first = indent(pen, marker);
  return { ...rest, line: (spans) => (progress.started ? rest : onStart(first, progress, () => {})).line(spans) };
}
