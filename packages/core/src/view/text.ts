import type { Nodes } from 'mdast';

/** The value if it is a string. In a tree from outside it may be anything, even an object that looks like a view. */
export function asText(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

/** Joins what `pick` takes from a node and its descendants, however deep or malformed they are. */
export function gather(node: Nodes, pick: (node: Record<string, unknown>) => string): string {
  let text = '';
  const stack: unknown[] = [node];
  while (stack.length) {
    const next = (stack.pop() ?? {}) as Record<string, unknown>;
    const { children } = next;
    text += pick(next);
    if (Array.isArray(children)) for (let at = children.length; at--; ) stack.push(children[at]);
  }
  return text;
}

/** The plain text in a node. */
export function textOf(node: Nodes): string {
  return gather(node, ({ value, alt }) => asText(value ?? alt) ?? '');
}
