import '@rillmark/core/styles.css';
import { type Components, DefaultView, StreamMarkdown, type StreamMarkdownProps, toHtml } from '@rillmark/react';
import { createElement } from 'react';
import { type Contender, DESIGNED, OUR_CONTROLS } from '../contender.ts';
import { designed, inReact } from '../react.ts';

export function withOptions(options: StreamMarkdownProps): Contender {
  return {
    ...inReact((text, streaming) => createElement(StreamMarkdown, { ...options, text, streaming })),
    controls: OUR_CONTROLS,
    html: (text) => toHtml(text, { dialect: 'commonmark', html: 'trusted' }),
  };
}

export const components: Components = {
  a: designed('a'),
  h3: designed('h3'),
  inlineCode: designed('code'),
  table: () => createElement('div', { className: DESIGNED }, createElement(DefaultView)),
};

export default {
  ...withOptions({}),
  variants: { overrides: withOptions({ components }), lazy: withOptions({ lazy: true }) },
} satisfies Contender;
