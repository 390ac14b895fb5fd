import '@ant-design/x-markdown/themes/light.css';
import { XMarkdown } from '@ant-design/x-markdown';
import { createElement } from 'react';
import type { Contender } from '../contender.ts';
import { BY_TAG, inReact } from '../react.ts';

const finished = { hasNextChunk: false };
const growing = { hasNextChunk: true };

function withComponents(components?: typeof BY_TAG): Contender {
  const settings = { components, className: 'x-markdown-light' };
  return inReact((content, streaming) =>
    createElement(XMarkdown, { ...settings, content, streaming: streaming ? growing : finished }),
  );
}

export default { ...withComponents(), variants: { overrides: withComponents(BY_TAG) } } satisfies Contender;
