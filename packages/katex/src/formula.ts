import {
  copyAsShown,
  type ElementView,
  h,
  live,
  NOTHING,
  type NodeView,
  scrollArea,
  type View,
  type ViewContext,
  type WidgetInstance,
} from '@rillmark/core/view';
import type { Nodes } from 'mdast';
import { fitInPrint } from './print.ts';
import { checkStylesheet } from './stylesheet.ts';
import { createTypesetter, type KatexOptions, type Typeset } from './typeset.ts';

export type MathNode = Extract<Nodes, { type: 'math' | 'inlineMath' }>;

interface FormulaProps {
  node: MathNode;
  context: ViewContext;
  typeset: Typeset;
}

/** About as many glyphs as fit on a phone's line. */
const WIDEST_PIECE = 20;

function glyphsIn(view: View): number {
  if (typeof view === 'string') return view.length;
  return view.kind === 'element' ? view.children.reduce((sum: number, child) => sum + glyphsIn(child), 0) : 0;
}

/** A line breaks only between the pieces of KaTeX's HTML, which follows its MathML. A long piece has to scroll. */
function isWide(view: View): boolean {
  const html = (view as ElementView).children[1] as ElementView | undefined;
  return !!html && html.children.some((piece) => glyphsIn(piece) > WIDEST_PIECE);
}

function mountAny(formula: Element): () => void {
  const tree = formula.getRootNode() as Document | ShadowRoot;
  if ('mode' in tree) import('./shadow.ts').then(({ prepareShadow }) => prepareShadow(tree), console.error);
  return fitInPrint(formula);
}

function mountTypeset(formula: Element): () => void {
  checkStylesheet(formula);
  return mountAny(formula);
}

/** One formula. Its state is the last rendering that succeeded while it was being written. */
function formula(): WidgetInstance<FormulaProps> {
  let lastGood: { tex: string; view: View } | undefined;

  function content({ node, typeset }: FormulaProps): View {
    const { value: tex, pending = false } = node;
    try {
      lastGood = { tex, view: typeset(tex, node.type === 'math', pending) };
      return lastGood.view;
    } catch (error) {
      if (!pending) return h('code', { class: 'rm-math-error', title: (error as Error).message }, [tex]);
      // The place may have been given to another formula.
      return lastGood && tex.startsWith(lastGood.tex) ? lastGood.view : NOTHING;
    }
  }

  return {
    render(props: FormulaProps): View {
      const { node, context } = props;
      const view = content(props);
      const display = node.type === 'math';
      const wide = !display && isWide(view);
      const attributes = {
        class: display ? 'math-display' : 'math-inline',
        'data-rm-wide': wide,
        // What may scroll must be reachable by keyboard.
        ...(context.live && (display || wide) && scrollArea(context, 'formula', 'Formula')),
      };
      const mount = view === lastGood?.view ? mountTypeset : mountAny;
      return h(display && !context.inline ? 'div' : 'span', attributes, [view], { node, mount });
    },
    // The core fetches its copying once text is selected. A formula cannot wait for that: its glyphs are no use as text.
    connect: copyAsShown,
  };
}

/** The view of both kinds of formula, for these options. */
export function formulaView(options: KatexOptions): NodeView<MathNode> {
  const typeset = createTypesetter(options);
  return (node, context) => live(formula, { node, context, typeset });
}
