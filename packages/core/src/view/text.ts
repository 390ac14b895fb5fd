import type { Nodes } from 'mdast';

/** The value if it is a string. In a tree from outside it may be anything, even an object that looks like a view. */
export function asText(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

/** The plain text in a node, however deep or malformed it is. */
export function textOf(node: Nodes): string {
  let text = '';
  const stack: unknown[] = [node];
  while (stack.length) {
    const { value, alt, children } = (stack.pop() ?? {}) as Record<string, unknown>;
    text += asText(value ?? alt) ?? '';
    if (Array.isArray(children)) for (let at = children.length; at--; ) stack.push(children[at]);
  }
  return text;
}
