import { compiler } from 'markdown-to-jsx/html';
import Markdown from 'markdown-to-jsx/react';
import { createElement } from 'react';
import type { Contender } from '../contender.ts';
import { inReact } from '../react.ts';

const finished = { optimizeForStreaming: false };
const growing = { optimizeForStreaming: true };
const strict = {
  disableAutoLink: true,
  disableFrontmatter: true,
  forceBlock: true,
  tagfilter: false,
  slugify: () => '',
};

export default {
  ...inReact((text, streaming) => createElement(Markdown, { options: streaming ? growing : finished }, text)),
  html: (text) => compiler(text, strict),
} satisfies Contender;
