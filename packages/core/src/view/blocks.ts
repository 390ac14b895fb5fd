import type { ListItem, Parent } from 'mdast';
import { fenceLanguage } from '../nodes/fence-info.ts';
import { childrenOf, itemAt, runLength } from '../nodes/run.ts';
import type { BaseViews, ViewBuilder } from './builder.ts';
import { fragment, h, NOTHING } from './model/create.ts';
import type { View } from './model/types.ts';
import type { Nesting } from './nesting.ts';
import { empty } from './phrasing.ts';
import { asText } from './text.ts';

/** The tag of the view that holds trusted HTML. It is no valid name, so no plugin's view can pass for one. */
export const RAW = '#raw';

/** The content of a list item or a footnote, whose first block has a nesting of its own. */
export function itemContent(node: Parent, first: Nesting, rest: Nesting, to: ViewBuilder): View[] {
  return [...to.children(node, first, 0, 1), ...to.children(node, rest, 1)];
}

function checkbox(node: ListItem, nesting: Nesting, to: ViewBuilder): View {
  const { live, options } = to;
  const checked = !!node.checked;
  const label = checked ? (options.labels?.taskDone ?? 'Done') : (options.labels?.taskOpen ?? 'Not done');
  const attrs = { type: 'checkbox', disabled: true, checked, 'aria-label': live && label };
  return to.element(node, nesting, 'input', attrs, empty);
}

/** The views of blocks and their parts. */
export const blockViews: BaseViews = {
  paragraph: (node, nesting, to) =>
    nesting.hints[0] === 'tight' ? fragment(to.children(node, nesting.inside('p'))) : to.element(node, nesting, 'p'),
  heading: (node, nesting, to) =>
    to.element(node, nesting, `h${[1, 2, 3, 4, 5].includes(node.depth) ? node.depth : 6}`),
  blockquote: (node, nesting, to) => to.element(node, nesting, 'blockquote'),
  thematicBreak: (node, nesting, to) => to.element(node, nesting, 'hr', {}, empty),
  definition: () => NOTHING,
  math: (node, nesting) => h(nesting.judge('div').tag, { class: 'math-display' }, [asText(node.value) ?? ''], { node }),

  code(node, nesting, to) {
    const language = fenceLanguage(asText(node.lang));
    const value = asText(node.value) ?? '';
    const text = value || (node.data as { blank?: boolean } | undefined)?.blank ? `${value}\n` : '';
    return to.element(node, nesting, 'pre', { dir: 'ltr' }, (inside) => [
      to.element(node, inside, 'code', { class: language ? `language-${language}` : undefined }, () => [text]),
    ]);
  },

  html(node, nesting, { options }) {
    const value = asText(node.value) ?? '';
    if (options.html !== 'trusted') return value;
    return h(RAW, { block: !nesting.inline && !/^t[dh]$/.test(nesting.parent) }, [value]);
  },

  callout(node, nesting, to) {
    const kind = asText(node.kind) || 'note';
    const title = asText(node.title);
    const label = asText(to.options.labels?.callouts?.[kind]) ?? kind[0].toUpperCase() + kind.slice(1);
    return to.element(node, nesting, 'div', { role: 'note', 'data-rm-callout': kind }, (inside) => [
      to.element(node, inside, 'p', { 'data-rm-title': true, 'data-rm-ui': !title }, (heading) =>
        Array.isArray(node.titleChildren)
          ? node.titleChildren.map((child) => to.view(child, heading))
          : [title || label],
      ),
      ...to.children(node, inside),
    ]);
  },

  list(node, nesting, to) {
    const start = !!node.ordered && Number.isInteger(node.start) && node.start !== 1 && (node.start as number);
    // A live list never tells its items that it is loose, so turning loose rebuilds none of them.
    const hint = node.spread && !to.live ? 'loose' : '';
    const attrs = { start, 'data-rm-loose': !!node.spread };
    return to.element(node, nesting, node.ordered ? 'ol' : 'ul', attrs, (inside) =>
      to.children(node, nesting.inside(inside.parent, hint)),
    );
  },

  listItem(node, nesting, to) {
    const isTask = typeof node.checked === 'boolean';
    const isLoose = !to.live && (nesting.hints[0] === 'loose' || node.spread);
    const value = Number.isInteger(node.number) && (node.number as number);
    return to.element(node, nesting, 'li', { value, 'data-rm-task': isTask }, (inside) => {
      const first = isLoose ? inside : nesting.inside(inside.parent, 'tight');
      const content = itemContent(node, first, to.live ? inside : first, to);
      if (!isTask) return content;
      const box = [checkbox(node, inside, to), ' '];
      const [lead, ...rest] = content;
      return typeof lead === 'object' && lead.kind === 'element' && lead.tag === 'p'
        ? [{ ...lead, children: [...box, ...lead.children] }, ...rest]
        : [...box, ...content];
    });
  },

  table(node, nesting, to) {
    const align = Array.isArray(node.align) ? node.align.join() : '';
    return to.element(node, nesting, 'table', {}, (inside) => {
      const section = (tag: string): Nesting => inside.inside(inside.judge(tag).tag, align);
      const head = to.element(node, inside, 'thead', {}, () => to.children(node, section('thead'), 0, 1));
      // A body for each page lets a browser keep the layout of the finished ones.
      const body = (rows: View[]): View => to.element(node, inside, 'tbody', {}, () => rows);
      return [head, ...to.children(node, section('tbody'), 1, undefined, body)];
    });
  },

  tableRow(node, nesting, to) {
    const cells = childrenOf(node);
    const tag = nesting.parent === 'thead' ? 'th' : 'td';
    return to.element(node, nesting, 'tr', {}, (inside) =>
      Array.from({ length: Array.isArray(cells.tail) ? runLength(cells) : 0 }, (_, column) => {
        const align = nesting.hints[column];
        return to.view(itemAt(cells, column), nesting.inside(inside.parent, align ? `${tag},${align}` : tag));
      }),
    );
  },

  tableCell(node, nesting, to) {
    const [tag, align] = nesting.hints;
    const isHeader = tag === 'th';
    return to.element(node, nesting, isHeader ? 'th' : 'td', { align, scope: isHeader && 'col' });
  },
};
