import { parse } from '@rillmark/core';

const SHORT_NAMES = { paragraph: 'p', listItem: 'item', tableRow: 'row', tableCell: 'cell', emphasis: 'em' };

/** A tree in one line: `p(a strong?(b))`, where `?` marks a pending node and `{…}` holds a URL, a language, a kind or a depth. */
export function sketch(node) {
  if (node.type === 'text') return node.value;
  const content = node.children?.map(sketch).join('') ?? node.value ?? node.alt ?? node.label ?? '';
  if (node.type === 'root') return content;
  const name = node.name ?? SHORT_NAMES[node.type] ?? node.type;
  const detail = node.url || node.lang || node.kind || node.depth;
  return `${name}${node.pending ? '?' : ''}${detail ? `{${detail}}` : ''}(${content})`;
}

export const finished = (text, options) => sketch(parse(text, options));
export const frame = (text, options) => sketch(parse(text, { ...options, streaming: true }));
