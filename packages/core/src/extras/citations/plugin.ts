import type { Nodes, Parent } from 'mdast';
import { childrenOf, itemAt } from '../../nodes/run.ts';
import type { ElementNode } from '../../nodes/types.ts';
import { fragment, h, NOTHING } from '../../view/model/create.ts';
import type { NodeViews, Plugin, View, ViewContext } from '../../view/model/types.ts';
import { asText, textOf } from '../../view/text.ts';
import { chipView } from './chip.ts';
import { MarkedText } from './marked-text.ts';
import { MARK_RULES, type MarkerNode, sourcesOf } from './marks.ts';
import { type ChipNode, passagesIn, withChips } from './passages.ts';
import { type CitationSource, type Cited, finderOf, numbered } from './sources.ts';

const CODE_TAG = /^(code|kbd|pre|samp|tt|var)$/;

/** A link can hold no other. */
function chips(found: Cited[], context: ViewContext): View | undefined {
  return found.length && !context.linked ? fragment(found.map((cited) => chipView(cited, context))) : undefined;
}

function isSameAddress(given: unknown, typed: string): boolean {
  return asText(given)?.replace(/\/$/, '') === typed.replace(/\/$/, '');
}

/** A node of an unknown type shows its value, and no handler of texts sees it. */
function verbatim(node: Nodes): Nodes {
  if ('children' in node) return { ...node, children: node.children.map(verbatim) } as Nodes;
  return node.type === 'text' ? ({ ...node, type: 'verbatim' } as unknown as Nodes) : node;
}

/** The chips that stand for marks in the text. */
function markViews(list: Cited[]): NodeViews {
  const find = finderOf(list);
  const named = (names: string[]): Cited[] => names.flatMap((name) => find(name) ?? []);
  const texts = new WeakMap<ViewContext, MarkedText>();
  return {
    text({ value }, context) {
      const text = texts.get(context) ?? new MarkedText();
      texts.set(context, text);
      return context.linked ? undefined : text.view(value, (mark) => chips(sourcesOf(mark, find), context));
    },
    footnoteReference: ({ label, identifier }, context) => chips(named([label ?? identifier]), context),
    // `[1](url)`, or `[1]` once its definition has arrived. One that leads elsewhere is the writer's own link.
    link(node, context) {
      const found = named(/^\[?\^?(\d+)\]?$/.exec(textOf(node))?.slice(1) ?? []);
      return isSameAddress(found[0]?.source.url, node.url) ? chips(found, context) : undefined;
    },
    citation: ({ ids }: MarkerNode, context: ViewContext) => chips(named(ids), context) ?? NOTHING,
  } as NodeViews;
}

/** The chips that stand after passages. Each handler gives a view also without any, so a block keeps its shape. */
function passageViews(list: Cited[]): NodeViews {
  const markdownOf = ({ options }: ViewContext): string => asText(options.text) ?? '';

  function within(node: Nodes & Parent, context: ViewContext): View {
    const markdown = markdownOf(context);
    const passages = passagesIn(node, list, markdown);
    return context.next(passages.length ? withChips(node, passages, markdown) : node);
  }

  function below(node: Nodes, context: ViewContext): View {
    const found = passagesIn(node, list, markdownOf(context)).map(({ cited }) => cited);
    const row = chips(found, context);
    return fragment([context.next(node), row ? h(context.inline ? 'span' : 'p', {}, [row]) : NOTHING]);
  }

  function element(node: ElementNode, context: ViewContext): View {
    if (CODE_TAG.test(node.name)) return context.next(verbatim(node));
    // One that holds blocks leaves the passages to them.
    return itemAt(childrenOf(node), 0)?.position ? context.next(node) : within(node, context);
  }

  const citationChip = ({ cited }: ChipNode, context: ViewContext): View => chips([cited], context) ?? NOTHING;
  return {
    paragraph: within,
    heading: within,
    tableRow: within,
    code: below,
    math: below,
    element,
    citationChip,
  } as NodeViews;
}

/** Turns marks such as `[1]` into chips that open a card. A new list of sources parses nothing again. */
export function citations(sources?: readonly CitationSource[] | null): Plugin {
  if (sources && !Array.isArray(sources)) throw new TypeError('citations() takes a list of sources');
  const list = numbered(sources ?? []);
  return {
    name: 'citations',
    viewOptions: list,
    inline: MARK_RULES,
    views: { ...markViews(list), ...passageViews(list) },
  };
}
