import MarkdownIt from 'markdown-it';
import type { Contender } from '../contender.ts';
import { byInnerHtml } from '../dom.ts';

const usual = new MarkdownIt();
const strict = new MarkdownIt('commonmark');

export default {
  ...byInnerHtml((text) => usual.render(text)),
  html: (text) => strict.render(text),
} satisfies Contender;
