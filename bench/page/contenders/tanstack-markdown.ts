import { autolinksExtension } from '@tanstack/markdown/extensions/autolinks';
import { streamingMarkdownExtension } from '@tanstack/markdown/extensions/streaming';
import { renderHtml } from '@tanstack/markdown/html';
import { Markdown } from '@tanstack/markdown/react';
import { createElement } from 'react';
import type { Contender } from '../contender.ts';
import { inReact } from '../react.ts';

// As its guide to streaming has it, with the bare links of GFM.
const plain = { frontmatter: false, headingIds: false };
const finished = { ...plain, extensions: [autolinksExtension()] };
const growing = { ...plain, extensions: [...finished.extensions, streamingMarkdownExtension()] };

export default {
  ...inReact((children, streaming) => createElement(Markdown, { ...(streaming ? growing : finished), children })),
  controls: '.sr-only, [data-footnote-backref]',
  html: (text) => renderHtml(text, { ...plain, allowHtml: true }),
} satisfies Contender;
