import { createElement } from 'react';
import Markdown, { type Components } from 'react-markdown';
import remarkGfm from 'remark-gfm';
import type { Contender } from '../contender.ts';
import { BY_TAG, inReact } from '../react.ts';

const remarkPlugins = [remarkGfm];

function withComponents(components?: Components): Contender {
  return inReact((text) => createElement(Markdown, { remarkPlugins, components }, text));
}

export default {
  ...withComponents(),
  variants: { overrides: withComponents(BY_TAG) },
  controls: '.sr-only, [data-footnote-backref]',
} satisfies Contender;
