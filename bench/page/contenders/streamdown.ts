import '../streamdown.css';
import { createElement } from 'react';
// Its lighter entry, which reads no HTML.
import { Streamdown } from 'streamdown/core';
import type { Contender } from '../contender.ts';
import { inReact } from '../react.ts';

export default {
  ...inReact((text, streaming) =>
    createElement(Streamdown, { mode: streaming ? 'streaming' : 'static', isAnimating: streaming }, text),
  ),
  controls: '[data-streamdown="code-block-header"]',
} satisfies Contender;
