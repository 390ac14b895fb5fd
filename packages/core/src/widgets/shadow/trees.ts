/** A scope of styles, ids and selectors. */
export type Tree = Document | ShadowRoot;

/** Not by `instanceof`, since a node may have been moved to another window. */
export function isShadowRoot(node: Node): node is ShadowRoot {
  return node.nodeType === Node.DOCUMENT_FRAGMENT_NODE && 'host' in node;
}

/** The shadow roots that hold a node, from the innermost, and then its document. */
export function treesAround(node: Node): Tree[] {
  const tree = node.getRootNode();
  return isShadowRoot(tree) ? [tree, ...treesAround(tree.host)] : [node.ownerDocument ?? (node as Document)];
}

/** The elements within `parent` that match, also in open shadow roots. It does not look inside a match. */
export function findAcross(parent: Element | Tree, selector: string): Element[] {
  const shadow = (parent as Element).shadowRoot;
  return [...(shadow?.children ?? []), ...parent.children].flatMap((child) =>
    child.matches(selector) ? [child] : findAcross(child, selector),
  );
}
