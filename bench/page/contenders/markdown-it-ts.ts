import markdownIt from 'markdown-it-ts';
import type { Contender } from '../contender.ts';
import { byInnerHtml } from '../dom.ts';

const usual = markdownIt();
const strict = markdownIt('commonmark');

export default {
  ...byInnerHtml((text) => usual.render(text)),
  html: (text) => strict.render(text),
} satisfies Contender;
