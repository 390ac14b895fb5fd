import type { Nodes } from 'mdast';
import { live, NOTHING } from '../model/create.ts';
import type { Attributes, NodeView, NodeViews, View, ViewContext, Widget, WidgetInstance } from '../model/types.ts';
import { isActiveUrl } from './url.ts';

const NAME = /^[a-z][\w:-]*$/i;

/** Elements that run code, load a document, change the page around them, or switch the HTML parser to raw text. */
const ACTIVE_TAG =
  /^(script|style|i?frame|frameset|object|embed|base|link|meta|form|template|no(script|embed|frames)|xmp|plaintext|animate|set)$|:/i;

/** Handlers, and the names that a browser or a framework reads as markup. */
const ACTIVE_ATTRIBUTE = /^(on.*|srcdoc|is|ref|key|children|.*html|(?!xlink:|xml).*:.*)$/i;

export function isInertTag(tag: string): boolean {
  return NAME.test(tag) && !ACTIVE_TAG.test(tag);
}

export function isInertAttribute(name: string, value: unknown): boolean {
  if (!NAME.test(name) || ACTIVE_ATTRIBUTE.test(name)) return false;
  // An SVG picture runs no script as the source of an image.
  if (name === 'src' && /^data:image\//i.test(String(value))) return true;
  return !(/(href|src|action)$/i.test(name) && isActiveUrl(String(value)));
}

interface Origin {
  node: Nodes;
  context: ViewContext;
}

interface GuardedProps extends Origin {
  props: unknown;
}

// An unchanged view gives the identical result, so adapters still skip it and no page is walked twice.
const guardedViews = new WeakMap<object, View>();
const guardedWidgets = new WeakMap<Widget<unknown>, Widget<GuardedProps>>();

function guard(view: View, origin: Origin): View {
  if (typeof view === 'string') return view;
  let guarded = guardedViews.get(view);
  if (!guarded) {
    guarded = withoutActiveParts(view, origin);
    guardedViews.set(view, guarded);
  }
  return guarded;
}

function withoutActiveParts(view: Exclude<View, string>, origin: Origin): View {
  if (view.kind === 'live') return live(guardWidget(view.widget), { ...origin, props: view.props });
  const children = view.children.map((child) => guard(child, origin));
  if (view.kind === 'fragment') return { ...view, children };
  if (view.kind === 'component') return { ...view, children, fallback: guard(view.fallback, origin) };
  const attrs: Attributes = Object.fromEntries(Object.entries(view.attrs).filter((pair) => isInertAttribute(...pair)));
  return isInertTag(view.tag) ? { ...view, attrs, children } : NOTHING;
}

function guardWidget(widget: Widget<unknown>): Widget<GuardedProps> {
  const guarded = guardedWidgets.get(widget) ?? ((refresh) => guardInstance(widget, refresh));
  guardedWidgets.set(widget, guarded);
  return guarded;
}

function guardInstance(widget: Widget<unknown>, refresh: () => void): WidgetInstance<GuardedProps> {
  let instance: WidgetInstance<unknown> | undefined;
  let latest: Origin;
  return {
    render(origin: GuardedProps): View {
      latest = origin;
      try {
        instance ??= widget(refresh);
        return guard(instance.render(origin.props), origin);
      } catch (error) {
        origin.context.report(error);
        return origin.context.next(origin.node);
      }
    },
    connect(): () => void {
      try {
        return instance?.connect?.() ?? (() => {});
      } catch (error) {
        latest.context.report(error);
        return () => {};
      }
    },
  };
}

/** A plugin's views, with whatever is active taken out of their output, and out of their widgets' output. */
export function guardViews(views: NodeViews = {}): NodeViews {
  const guarded: Record<string, NodeView<Nodes>> = {};
  for (const [type, toView] of Object.entries(views) as [string, NodeView<Nodes> | undefined][]) {
    guarded[type] = (node, context) => {
      const view = toView?.(node, context);
      return view && guard(view, { node, context });
    };
  }
  return guarded;
}
