import '@ant-design/x-markdown/themes/light.css';
import { XMarkdown } from '@ant-design/x-markdown';
import { createElement } from 'react';
import { inReact } from '../react.ts';

const finished = { hasNextChunk: false };
const growing = { hasNextChunk: true };

export default inReact((content, streaming) =>
  createElement(XMarkdown, { content, className: 'x-markdown-light', streaming: streaming ? growing : finished }),
);
