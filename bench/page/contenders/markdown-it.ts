import MarkdownIt from 'markdown-it';
import type { Contender } from '../contender.ts';
import { byInnerHtml } from '../inner-html.ts';

const usual = new MarkdownIt();
const strict = new MarkdownIt('commonmark');

export default {
  mount: byInnerHtml((text) => usual.render(text)),
  html: (text) => strict.render(text),
} satisfies Contender;
