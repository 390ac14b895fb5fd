import '../streamdown.css';
import { createElement } from 'react';
// Its lighter entry, which reads no HTML.
import { type Components, Streamdown } from 'streamdown/core';
import type { Contender } from '../contender.ts';
import { BY_TAG, inReact } from '../react.ts';

function withComponents(components?: Components): Contender {
  return inReact((text, streaming) =>
    createElement(Streamdown, { components, mode: streaming ? 'streaming' : 'static', isAnimating: streaming }, text),
  );
}

// Its `code` would replace the code blocks too.
const { code: inlineCode, ...others } = BY_TAG;

export default {
  ...withComponents(),
  variants: { overrides: withComponents({ ...others, inlineCode }) },
  controls: '[data-streamdown="code-block-header"]',
} satisfies Contender;
