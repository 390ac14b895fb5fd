import { autolinksExtension } from '@tanstack/markdown/extensions/autolinks';
import { streamingMarkdownExtension } from '@tanstack/markdown/extensions/streaming';
import { renderHtml } from '@tanstack/markdown/html';
import { Markdown } from '@tanstack/markdown/react';
import { createElement } from 'react';
import type { Contender } from '../contender.ts';
import { BY_TAG, inReact } from '../react.ts';

// As its guide to streaming has it, with the bare links of GFM.
const plain = { frontmatter: false, headingIds: false };
const finished = { ...plain, extensions: [autolinksExtension()] };
const growing = { ...plain, extensions: [...finished.extensions, streamingMarkdownExtension()] };

function withComponents(components?: typeof BY_TAG): Contender {
  return inReact((children, streaming) =>
    createElement(Markdown, { ...(streaming ? growing : finished), components, children }),
  );
}

export default {
  ...withComponents(),
  variants: { overrides: withComponents(BY_TAG) },
  controls: '.sr-only, [data-footnote-backref]',
  html: (text) => renderHtml(text, { ...plain, allowHtml: true }),
} satisfies Contender;
