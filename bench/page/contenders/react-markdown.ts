import { createElement } from 'react';
import Markdown from 'react-markdown';
import remarkGfm from 'remark-gfm';
import type { Contender } from '../contender.ts';
import { inReact } from '../react.ts';

const remarkPlugins = [remarkGfm];

export default {
  ...inReact((text) => createElement(Markdown, { remarkPlugins }, text)),
  controls: '.sr-only, [data-footnote-backref]',
} satisfies Contender;
