import type { Nodes } from '@rillmark/core';

function describe(node: Nodes): string {
  const { type, position, pending, children, value, ...fields } = node as Nodes & Record<string, unknown>;
  const words: string[] = [type];
  if (pending) words.push('pending');
  for (const [name, field] of Object.entries(fields)) {
    if (field !== null && field !== undefined) words.push(`${name}=${JSON.stringify(field)}`);
  }
  if (value !== undefined) words.push(JSON.stringify(value));
  if (position) words.push(`@${position.start.line}:${position.start.column}`);
  return words.join(' ');
}

/** A tree as text, one node a line. */
export function outline(root: Nodes): string {
  const lines = [describe(root)];
  function addChildren(node: Nodes, indent: string): void {
    const children: Nodes[] = 'children' in node ? node.children : [];
    children.forEach((child, index) => {
      const isLast = index === children.length - 1;
      lines.push(`${indent}${isLast ? '└' : '├'} ${describe(child)}`);
      addChildren(child, `${indent}${isLast ? ' ' : '│'} `);
    });
  }
  addChildren(root, '');
  return lines.join('\n');
}
