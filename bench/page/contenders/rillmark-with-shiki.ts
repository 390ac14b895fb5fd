import '@rillmark/core/styles.css';
import { StreamMarkdown } from '@rillmark/react';
import { shiki } from '@rillmark/shiki';
import { createElement } from 'react';
import { type Contender, OUR_CONTROLS } from '../contender.ts';
import { inReact } from '../react.ts';

const plugins = [shiki];

export default {
  mount: inReact((text, streaming) => createElement(StreamMarkdown, { text, streaming, plugins })),
  controls: OUR_CONTROLS,
} satisfies Contender;
