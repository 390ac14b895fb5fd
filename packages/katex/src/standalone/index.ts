// The plugin for a page with no bundler. Such a page hydrates nothing, so KaTeX can wait for the first formula.
import type { Plugin } from '@rillmark/core';
import { live, type NodeView, type View, type ViewContext, type Widget } from '@rillmark/core/view';
import type { MathNode } from '../formula.ts';
import type { KatexOptions } from '../typeset.ts';

/** Creates a plugin that typesets maths. Until KaTeX has loaded, a formula shows its TeX. */
export function createKatex(options: KatexOptions = {}): Plugin {
  let typeset: NodeView<MathNode> | undefined;

  async function load(): Promise<void> {
    // With the rules for a shadow root at hand, no formula is painted without them.
    const [{ start }] = await Promise.all([import('./loaded.ts'), import('../shadow.ts')]);
    typeset ??= start(options);
  }

  const waiting: Widget<{ node: MathNode; context: ViewContext }> = (refresh) => {
    let report: ViewContext['report'];
    return {
      render({ node, context }): View {
        report = (error) => context.report(error);
        return typeset?.(node, context) ?? context.next(node);
      },
      connect(): () => void {
        let isConnected = true;
        if (!typeset) load().then(() => isConnected && refresh(), report);
        return () => {
          isConnected = false;
        };
      },
    };
  };

  const view: NodeView<MathNode> = (node, context) => live(waiting, { node, context });
  return { name: 'katex', options, views: { math: view, inlineMath: view } };
}

/** Typesets maths, with the default options. */
export const katex: Plugin = createKatex();
