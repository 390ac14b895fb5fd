import type { Plugin } from '@rillmark/core';
import { live, type NodeView } from '@rillmark/core/view';
import { formula, type MathNode } from './formula.ts';
import { createTypesetter, type KatexOptions } from './typeset.ts';

export type { KatexOptions };

/** Creates a plugin that typesets maths with KaTeX. The page also needs `@rillmark/katex/styles.css`. */
export function createKatex(options: KatexOptions = {}): Plugin {
  const typeset = createTypesetter(options);
  const view: NodeView<MathNode> = (node, context) => live(formula, { node, context, typeset });
  return { name: 'katex', options, views: { math: view, inlineMath: view } };
}

/** Typesets maths with KaTeX, with the default options. */
export const katex: Plugin = /* @__PURE__ */ createKatex();
