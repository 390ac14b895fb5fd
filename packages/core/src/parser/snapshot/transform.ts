import type { Root, RootContent } from 'mdast';
import type { TransformContext } from '../scan/plugin.ts';
import type { References } from './references.ts';

/** Runs the plugins' transforms on a copy of a leaf's node, since the node itself may be in earlier snapshots. */
export function transform(node: RootContent, { syntax, counter }: References): RootContent[] {
  const context: TransformContext = { claim: (name) => counter.use(`#${name}`, false).count };
  let tree: Root = { type: 'root', children: [structuredClone(node)] };
  for (const plugin of syntax.transformers) {
    const result = plugin.transform?.(tree, context);
    if (result && result.type !== 'root') {
      throw new TypeError(
        `The transform of the plugin "${plugin.name}" must return a root or nothing, and cannot be async`,
      );
    }
    tree = result ?? tree;
  }
  return tree.children;
}
