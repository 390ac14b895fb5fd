import type { Nodes, Parent } from 'mdast';
import { h } from '../view/model/create.ts';
import type { Plugin, ViewContext } from '../view/model/types.ts';

/** A span whose node type is also its tag. */
function span(name: string, marker: string, spaces: boolean): Plugin {
  return {
    name,
    spans: [{ marker, type: name, spaces }],
    views: { [name]: (node: Nodes & Parent, context: ViewContext) => h(name, {}, context.children(node), { node }) },
  };
}

/** `==marked==` */
export const mark: Plugin = /* @__PURE__ */ span('mark', '==', true);

/** `++inserted++` */
export const ins: Plugin = /* @__PURE__ */ span('ins', '++', true);

/** `H~2~O` */
export const sub: Plugin = /* @__PURE__ */ span('sub', '~', false);

/** `x^2^` */
export const sup: Plugin = /* @__PURE__ */ span('sup', '^', false);
