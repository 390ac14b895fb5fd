import { StreamMarkdown } from '@rillmark/react';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { props } from './answer.js';

console.log(renderToString(createElement(StreamMarkdown, props)));
