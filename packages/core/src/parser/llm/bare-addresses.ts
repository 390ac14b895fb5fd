import { matchAt } from '../../text/chars.ts';
import { MAIL_DOMAIN, scanWww } from '../inline/autolink.ts';
import type { Habit } from './common/dialect.ts';

// CJK directly after a `/`, `=` or `#` is part of the address, and so is the index in `?tag[0]=red`.
const ADDRESS =
  /(?:(?:[/=#][\u1100-\u11ff\u3040-\u9fff\uac00-\ud7af]+)|\*(?!\*)|\[(?!\^?\d+\](?!(?:\[\w{0,32}\]){0,4}[=&/]))|[^[\s<>"`*\u1100-\u11ff\u2013-\u2026\u2e80-\u9fff\uac00-\ud7af\ufe30-\ufe4f\uff00-\uffef])*/y;
const IN_BRACKETS = /* @__PURE__ */ new RegExp(ADDRESS.source.replace('[^[', '[^[\\]'), 'y');
const FILE_EXTENSION = /\.(?:png|jpe?g|gif|webp|svg|avif|[jt]s|css|json|service)$/i;

/** Where an address that has no link's syntax around it starts and ends. */
export const bareAddresses: Habit = {
  // `https://a.com/b，然后` ends at CJK text, and so it does at full-width punctuation, a quote, a marker or `[1]`.
  bareAddress: ({ text, brackets }, host) => matchAt(brackets.length > 0 ? IN_BRACKETS : ADDRESS, text, host)?.[0],
  inlineStarts: {
    // `请访问www.example.org` holds a link, though no space stands before it.
    '.': (scanner, at) => void scanWww(scanner, at, /[^\0-\x7f]/),
    // `logo@2x.png` is a file, and no mail address.
    '@': ({ text }, at) => FILE_EXTENSION.test(matchAt(MAIL_DOMAIN, text, at + 1)?.[0] ?? ''),
  },
};
