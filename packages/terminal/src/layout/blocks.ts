import { childrenOf, itemAt, type Run, runLength, textOf } from '@rillmark/core/view';
import type { List, ListItem, Parent, PhrasingContent, RootContent } from 'mdast';
import { combine, type Span, STYLE } from '../style.ts';
import { drawCode, drawSource } from './code.ts';
import { asMarkdown, type Element, isBlank, isBlock } from './html.ts';
import { drawHeading, drawParagraph } from './paragraph.ts';
import { type Draw, hang, indent, onStart, type Pen, type Progress, write } from './pen.ts';
import { prose } from './phrasing.ts';
import { drawTable } from './table.ts';

const BULLETS = '•◦▪';
/** Of a rule, where nothing is wrapped. */
const RULE_WIDTH = 80;
/** A list that waits is drawn again for each frame, so a longer one is printed as it stands. */
const MOST_WAITING_ITEMS = 32;
const CALLOUT_COLOURS = new Map<string, string>([
  ['tip', STYLE.green],
  ['success', STYLE.green],
  ['important', STYLE.magenta],
  ['warning', STYLE.yellow],
  ['caution', STYLE.red],
  ['danger', STYLE.red],
  ['error', STYLE.red],
]);

const drawBlock: Draw<RootContent> = (node, pen, progress, closed) => {
  switch (node.type) {
    case 'paragraph':
      return drawParagraph(node, pen, progress, closed);
    case 'heading':
      return drawHeading(node, pen, progress, closed);
    case 'code':
      return drawCode(node, pen, progress, closed);
    case 'math':
    case 'html':
      return drawSource(node, pen, progress, closed);
    case 'table':
      return drawTable(node, pen, progress, closed);
    case 'list':
      return drawList(node, pen, progress, closed);
    case 'element':
      return drawElement(node, pen, progress, closed);
    case 'blockquote':
      return drawQuote(node, pen, progress, closed, STYLE.dim);
    case 'callout': {
      const colour = CALLOUT_COLOURS.get(node.kind) ?? STYLE.blue;
      const kind = node.kind.charAt(0).toUpperCase() + node.kind.slice(1);
      const title = node.titleChildren?.map(textOf).join('') ?? node.title;
      return drawQuote(node, pen, progress, closed, colour, title ? `${kind}: ${title}` : kind);
    }
    case 'footnoteDefinition':
      return drawItem(node, pen, progress, closed, {
        text: prose(`[${node.number ?? node.identifier}] `),
        style: STYLE.blue,
      });
    case 'thematicBreak':
      if (closed) pen.line([{ text: '─'.repeat(pen.width === Infinity ? RULE_WIDTH : pen.width), style: STYLE.dim }]);
      return closed;
    case 'definition':
      // Its reference was printed as typed, so this is the one place where the reader can find the address.
      if (closed && pen.finality.abandoned.has(node.identifier.toLowerCase())) {
        const value = `[${node.label ?? node.identifier}]:`;
        const link: PhrasingContent = { type: 'link', url: node.url, children: [{ type: 'text', value }] };
        return drawParagraph({ type: 'paragraph', children: [link] }, pen, progress, closed);
      }
      return closed;
    default:
      if ('children' in node) return drawChildren(node, pen, progress, closed);
      return drawParagraph({ type: 'paragraph', children: [node as PhrasingContent] }, pen, progress, closed);
  }
};

/** Draws the blocks in a parent, from the first that is not done. */
export function drawChildren(parent: Parent, pen: Pen, progress: Progress, closed: boolean, draw = drawBlock): boolean {
  const children = childrenOf(parent);
  const total = runLength(children);
  while (progress.done < total) {
    const { node, end } = blockAt(children, progress.done, parent.type);
    // Footnotes stay last in the tree, while blocks arrive in front of them.
    if (node.type === 'footnoteDefinition' && !closed) return false;
    const next = end < total ? itemAt(children, end) : undefined;
    const isClosed = closed || pen.finality.isClosed(node, next?.type === 'footnoteDefinition' ? undefined : next);

    const line = (spans: Span[]): void => {
      const { lastPrinting = progress.done } = progress;
      if (lastPrinting < progress.done && hasGap(parent, itemAt(children, lastPrinting), node)) pen.line([]);
      progress.lastPrinting = progress.done;
      pen.line(spans);
    };
    progress.child ??= { done: 0 };
    if (!draw(node, { ...pen, line }, progress.child, isClosed)) return false;
    progress.done = end;
    progress.child = undefined;
  }
  return closed;
}

/** The block at an index. Inline nodes that stand among the blocks of an HTML element make a paragraph. */
function blockAt(children: Run<RootContent>, index: number, parent: string): { node: RootContent; end: number } {
  const standsAlone = (node: RootContent): boolean =>
    isBlock(node) || !!node.position || (parent !== 'element' && parent !== 'listItem' && node.type === 'element');
  const inline: RootContent[] = [];
  let end = index;
  while (end < runLength(children) && !standsAlone(itemAt(children, end))) inline.push(itemAt(children, end++));
  if (end === index) return { node: itemAt(children, index), end: index + 1 };
  return { node: { type: 'paragraph', children: inline.every(isBlank) ? [] : (inline as PhrasingContent[]) }, end };
}

/** A list is spaced as its source is: whether it is loose is known only at its end. */
function hasGap(parent: Parent, previous: RootContent, node: RootContent): boolean {
  if (previous.type === 'footnoteDefinition') return false;
  if (previous.type === 'element' && /^(summary|dt)$/.test(previous.name)) return false;
  if (parent.type !== 'list' && parent.type !== 'listItem') return true;
  return !!previous.position && !!node.position && node.position.start.line > previous.position.end.line + 1;
}

const drawList: Draw<List> = (list, pen, progress, closed) => {
  // `1. 1. 1.` is counted only if no other number follows.
  if (list.pending && !closed && runLength(childrenOf(list)) <= MOST_WAITING_ITEMS) return false;
  const inner = { ...pen, lists: pen.lists + 1 };
  return drawChildren(list, inner, progress, closed, (item, itemPen, itemProgress, isClosed) => {
    const { checked, number: typed } = item as ListItem;
    const start = typeof list.start === 'number' ? list.start : 1;
    const number = list.ordered ? `${Number.isInteger(typed) ? typed : start + progress.done}. ` : '';
    const box = typeof checked === 'boolean' ? `[${checked ? 'x' : ' '}] ` : '';
    const text = number + box || `${BULLETS[pen.lists % BULLETS.length]} `;
    return drawItem(item as ListItem, itemPen, itemProgress, isClosed, {
      text,
      style: checked ? STYLE.green : STYLE.blue,
    });
  });
};

function drawItem(node: Parent, pen: Pen, progress: Progress, closed: boolean, marker: Span): boolean {
  const inner = hang(pen, progress, marker);
  const done = drawChildren(node, inner, progress, closed);
  if (done && !progress.started) inner.line([]);
  return done;
}

function drawQuote(node: Parent, pen: Pen, progress: Progress, closed: boolean, colour: string, title = ''): boolean {
  const barred = indent(pen, { text: '│ ', style: colour });
  const drawTitle = (): void => write(barred, [{ text: prose(title), style: combine(STYLE.bold, colour) }]);
  const done = drawChildren(node, onStart(barred, progress, drawTitle), progress, closed);
  if (done && !progress.started) drawTitle();
  return done;
}

const drawElement: Draw<Element> = (node, pen, progress, closed) => {
  const { name } = node;
  if (name === 'blockquote') return drawQuote(node, pen, progress, closed, STYLE.dim);
  if (/^(think(ing)?|thought|reasoning)$/.test(name) && !Object.hasOwn(pen.options.tags ?? {}, name)) {
    // Its title waits for its first block, since an empty one shows nothing.
    if (runLength(childrenOf(node)) === 0) return closed;
    return drawQuote(node, { ...pen, style: combine(pen.style, STYLE.dim) }, progress, closed, STYLE.dim, 'Reasoning');
  }
  if (name === 'summary') {
    return drawItem(node, { ...pen, style: combine(pen.style, STYLE.bold) }, progress, closed, { text: '▾ ' });
  }
  if (name === 'dt') return drawChildren(node, { ...pen, style: combine(pen.style, STYLE.bold) }, progress, closed);
  if (name === 'dd') return drawChildren(node, indent(pen, { text: '  ' }), progress, closed);
  if (/^(h[1-6r]|[ou]l|pre|table|a|img)$/.test(name)) {
    // These are drawn from a copy, whose parts have no positions to tell what is final.
    if (!closed || pen.finality.awaitsDefinition(node)) return false;
    const children = asMarkdown(node) ?? [{ type: 'paragraph', children: [node] }];
    return drawChildren({ type: 'root', children }, { ...pen, finality: pen.finality.ended() }, progress, true);
  }
  return drawChildren(node, pen, progress, closed);
};
