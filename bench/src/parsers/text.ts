import type { Node } from 'commonmark';

interface Token {
  type: string;
  content: string;
  children?: Token[] | null;
}

interface TreeNode {
  type: string;
  value?: unknown;
  children?: TreeNode[];
}

/** The text in markdown-it's tokens. */
export function tokenText(tokens: Token[]): string {
  return tokens
    .map(({ type, content, children }) => (type === 'image' ? '' : children ? tokenText(children) : content))
    .join('');
}

/** The text in an mdast tree. */
export function treeText(node: TreeNode): string {
  return node.children?.map(treeText).join('') ?? String(node.value ?? '');
}

/** The text in a tree of commonmark.js. */
export function commonmarkText(node: Node): string {
  let text = node.literal ?? '';
  for (let child = node.firstChild; child; child = child.next) text += commonmarkText(child);
  return text;
}

/** The text in a tree whose lists and tables keep their parts under other names than `children`. */
export function nestedText(node: unknown): string {
  if (Array.isArray(node)) return node.map(nestedText).join('');
  const { value, text, children, items, header, rows, cells } = node as Record<string, unknown>;
  const parts = [children, items, header, rows, cells].filter(Array.isArray).flat();
  return parts.length ? nestedText(parts) : String(value ?? text ?? '');
}
