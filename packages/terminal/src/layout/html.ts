import { textOf } from '@rillmark/core/view';
import type { Heading, ListItem, PhrasingContent, RootContent, Table, TableRow } from 'mdast';

export type Element = Extract<RootContent, { type: 'element' }>;

const BLOCK_TYPE =
  /^(paragraph|heading|thematicBreak|blockquote|callout|list|listItem|table|tableRow|code|math|definition|footnoteDefinition)$/;
const BLOCK_NAME =
  /^(blockquote|caption|center|d[dlt]|details|div|figcaption|figure|h[1-6r]|li|[ou]l|p|pre|section|summary|table|tr|think(ing)?|thought|reasoning)$/;

/** An element may hold blocks and inline nodes side by side. Of those two, only blocks have a position. */
export function isBlock(node: RootContent): boolean {
  if (node.type !== 'element') return BLOCK_TYPE.test(node.type);
  return BLOCK_NAME.test(node.name) || !!node.position;
}

export function attribute(node: Element, name: string): string | undefined {
  const value = node.attributes[name];
  return typeof value === 'string' ? value : undefined;
}

export function isBlank(node: RootContent): boolean {
  return node.type === 'text' && !node.value.trim();
}

function isNamed(node: RootContent, name: RegExp): node is Element {
  return node.type === 'element' && name.test(node.name);
}

/** The Markdown blocks that say what an element does, where Markdown has any. */
export function asMarkdown(node: Element): RootContent[] | undefined {
  const { name, position } = node;
  if (name === 'hr') return [{ type: 'thematicBreak' }];
  if (name === 'pre') return [{ type: 'code', value: textOf(node).replace(/^\n|\n$/g, '') }];
  if (name === 'table') return table(node);
  if (name === 'ul' || name === 'ol') {
    const start = Number(/^\d{1,9}$/.exec(attribute(node, 'start') ?? '')?.[0] ?? 1);
    const children = node.children.filter((child) => !isBlank(child)).map(listItem);
    return [{ type: 'list', ordered: name === 'ol', start, children, position }];
  }
  if (!/^h[1-6]$/.test(name)) return undefined;
  const depth = Number(name[1]) as Heading['depth'];
  return [{ type: 'heading', depth, children: node.children as PhrasingContent[], position }];
}

function listItem(node: RootContent): ListItem {
  return { type: 'listItem', children: (isNamed(node, /^li$/) ? node.children : [node]) as ListItem['children'] };
}

/** As in a browser, what stands in a table but in no row goes before it. */
function table(node: Element): RootContent[] {
  const rows: TableRow[] = [];
  const others: RootContent[] = [];
  const visit = (child: RootContent): void => {
    if (isNamed(child, /^t(head|body|foot)$/) || child.type === 'paragraph') child.children.forEach(visit);
    else if (isNamed(child, /^tr$/)) rows.push(tableRow(child));
    else if (!isBlank(child)) others.push(child);
  };
  node.children.forEach(visit);
  // Unlike a Markdown row, an HTML row may be wider than the header.
  const columns = rows.reduce((most, row) => Math.max(most, row.children.length), 0);
  const grid: Table = { type: 'table', align: Array(columns).fill(null), children: rows };
  return columns > 0 ? [...others, grid] : others;
}

function tableRow(row: Element): TableRow {
  const cells = row.children.flatMap(
    (child) => (child.type === 'paragraph' ? child.children : [child]) as RootContent[],
  );
  return {
    type: 'tableRow',
    position: row.position,
    children: cells
      .filter((cell) => !isBlank(cell))
      .map((cell) => ({ type: 'tableCell', children: [cell as PhrasingContent] })),
  };
}
