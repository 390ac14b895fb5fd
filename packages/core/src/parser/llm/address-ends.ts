import { matchAt } from '../../text/chars.ts';
import type { Habit } from './common/dialect.ts';

// CJK directly after a `/`, `=` or `#` is part of the address, and so is the index in `?tag[0]=red`.
const ADDRESS =
  /(?:(?:[/=#][\u1100-\u11ff\u3040-\u9fff\uac00-\ud7af]+)|\*(?!\*)|\[(?!\^?\d+\](?!(?:\[\w{0,32}\]){0,4}[=&/]))|[^[\s<>"`*\u1100-\u11ff\u2013-\u2026\u2e80-\u9fff\uac00-\ud7af\ufe30-\ufe4f\uff00-\uffef])*/y;
const IN_BRACKETS = /* @__PURE__ */ new RegExp(ADDRESS.source.replace('[^[', '[^[\\]'), 'y');

/** In `https://a.com/b，然后`, the link ends before the comma: at CJK text, full-width punctuation, a quote, a marker or `[1]`. */
export const addressEnds: Habit = {
  bareAddress: ({ text, brackets }, host) => matchAt(brackets.length > 0 ? IN_BRACKETS : ADDRESS, text, host)?.[0],
};
