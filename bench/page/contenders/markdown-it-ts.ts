import markdownIt from 'markdown-it-ts';
import type { Contender } from '../contender.ts';
import { byInnerHtml } from '../inner-html.ts';

const usual = markdownIt();
const strict = markdownIt('commonmark');

export default {
  mount: byInnerHtml((text) => usual.render(text)),
  html: (text) => strict.render(text),
} satisfies Contender;
