import '@rillmark/core/styles.css';
import { StreamMarkdown, toHtml } from '@rillmark/react';
import { createElement } from 'react';
import { type Contender, OUR_CONTROLS } from '../contender.ts';
import { inReact } from '../react.ts';

export default {
  mount: inReact((text, streaming) => createElement(StreamMarkdown, { text, streaming })),
  controls: OUR_CONTROLS,
  html: (text) => toHtml(text, { dialect: 'commonmark', html: 'trusted' }),
} satisfies Contender;
