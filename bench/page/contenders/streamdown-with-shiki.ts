import { code } from '@streamdown/code';
import { createElement } from 'react';
import { Streamdown } from 'streamdown/core';
import type { Contender } from '../contender.ts';
import { inReact } from '../react.ts';
import streamdown from './streamdown.ts';

const plugins = { code };

export default {
  ...streamdown,
  ...inReact((text, streaming) => createElement(Streamdown, { isAnimating: streaming, plugins }, text)),
} satisfies Contender;
