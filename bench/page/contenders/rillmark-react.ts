import '@rillmark/core/styles.css';
import { type Options, StreamMarkdown, toHtml } from '@rillmark/react';
import { createElement } from 'react';
import { type Contender, OUR_CONTROLS } from '../contender.ts';
import { inReact } from '../react.ts';

export function withOptions(options: Options): Contender {
  return {
    ...inReact((text, streaming) => createElement(StreamMarkdown, { ...options, text, streaming })),
    controls: OUR_CONTROLS,
    html: (text) => toHtml(text, { dialect: 'commonmark', html: 'trusted' }),
  };
}

export default withOptions({});
