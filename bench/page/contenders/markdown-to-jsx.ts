import { compiler } from 'markdown-to-jsx/html';
import Markdown from 'markdown-to-jsx/react';
import { createElement } from 'react';
import type { Contender } from '../contender.ts';
import { BY_TAG, inReact } from '../react.ts';

const strict = {
  disableAutoLink: true,
  disableFrontmatter: true,
  forceBlock: true,
  tagfilter: false,
  slugify: () => '',
};

function withComponents(overrides?: typeof BY_TAG): Contender {
  const finished = { overrides, optimizeForStreaming: false };
  const growing = { overrides, optimizeForStreaming: true };
  return inReact((text, streaming) => createElement(Markdown, { options: streaming ? growing : finished }, text));
}

export default {
  ...withComponents(),
  variants: { overrides: withComponents(BY_TAG) },
  html: (text) => compiler(text, strict),
} satisfies Contender;
