import type { Plugin } from '@rillmark/core';
import { formulaView } from './formula.ts';
import type { KatexOptions } from './typeset.ts';

export type { KatexOptions };

/** Creates a plugin that typesets maths with KaTeX. The page also needs `@rillmark/katex/styles.css`. */
export function createKatex(options: KatexOptions = {}): Plugin {
  const view = formulaView(options);
  return { name: 'katex', options, views: { math: view, inlineMath: view } };
}

/** Typesets maths with KaTeX, with the default options. */
export const katex: Plugin = /* @__PURE__ */ createKatex();
