import { skipRun } from '../../text/chars.ts';

/** Finds the closers of code spans in one text, asked from left to right. */
export class Backticks {
  readonly #text: string;
  /** Where the last run of each length starts, once a search has failed: no later search then fails slowly. */
  #lastRuns: number[] | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  /** The start of the next run of exactly `length` backticks, or -1. */
  find(from: number, length: number): number {
    if (this.#lastRuns && (this.#lastRuns[length] ?? -1) < from) return -1;
    const passed: number[] = [];
    for (let start = this.#text.indexOf('`', from); start >= 0; ) {
      const end = skipRun(this.#text, start);
      if (end - start === length) return start;
      passed[end - start] = start;
      start = this.#text.indexOf('`', end);
    }
    this.#lastRuns = passed;
    return -1;
  }

  /** The index after the code span that opens at `start`, or -1. */
  skipSpan(start: number): number {
    const length = skipRun(this.#text, start) - start;
    const closer = this.find(start + length, length);
    return closer < 0 ? closer : closer + length;
  }
}

/** The matches of a global pattern that stand in no code span. In a `growing` text, an open span runs to the end. */
export function* matchOutsideCode(text: string, pattern: RegExp, growing: boolean): Generator<RegExpExecArray> {
  const backticks = new Backticks(text);
  let codeEnd = 0;
  let opener = text.indexOf('`');
  pattern.lastIndex = 0;
  for (const match of text.matchAll(pattern)) {
    for (; opener >= 0 && opener < match.index; opener = text.indexOf('`', codeEnd)) {
      const end = backticks.skipSpan(opener);
      if (end < 0 && growing) return;
      codeEnd = end < 0 ? skipRun(text, opener) : end;
    }
    if (match.index >= codeEnd) yield match;
  }
}
