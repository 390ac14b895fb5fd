import type { Nodes } from 'mdast';
import type { ElementView, LiveView, View, ViewContext } from '../../view/model/types.ts';
import { element, formula, isControl, type Layout } from './parts.ts';
import type { Shown } from './types.ts';

/** The widgets of these nodes only draw what the node itself says. */
const PLAIN_NODES = /^(image|inlineMath|math)$/;

function plainViewOf({ props }: Pick<LiveView, 'props'>): View | undefined {
  const inner: { node?: Nodes; context?: ViewContext; props?: unknown } = Object(props);
  // The guard of a plugin's views puts its own props around a widget's.
  if ('props' in inner) return plainViewOf({ props: inner.props });
  return inner.node && PLAIN_NODES.test(inner.node.type) ? inner.context?.next(inner.node) : undefined;
}

/** Whether only the page knows what a view shows: it holds a custom tag's component, or a plugin's part with state. */
export function isKnownOnlyInPage(view: View): boolean {
  if (typeof view === 'string') return false;
  if (view.kind === 'live') return plainViewOf(view) === undefined;
  if (view.kind !== 'component') return view.children.some(isKnownOnlyInPage);
  const { fallback } = view;
  return (fallback as ElementView).attrs?.['data-rm-tag'] !== undefined || isKnownOnlyInPage(fallback);
}

/** A model's HTML has no class, style or role, so an element with one is a plugin's, and may have any look. */
function layoutOf(tag: string, attrs: Record<string, string>): Layout {
  if (/^(?!a$|t[dh]$)./.test(attrs['data-rm-as'] ?? '')) return 'block';
  const isOwn = ['class', 'style', 'role', 'data-rm-tag', 'data-rm-image'].some((name) => name in attrs);
  return isOwn || tag === 'button' || tag === 'svg' ? 'chip' : 'inline';
}

/** What a view shows. `substitute` may give the content of an element in the place of its children. */
export function fromView(view: View, substitute?: (view: ElementView) => Shown[] | undefined): Shown[] {
  const read = (inner: View): Shown[] => fromView(inner, substitute);
  if (typeof view === 'string') return view ? [view] : [];
  if (view.kind === 'fragment') return view.children.flatMap(read);
  if (view.kind === 'component') return read(view.fallback);
  if (view.kind === 'live') return read(plainViewOf(view) ?? view.widget(() => {}).render(view.props));

  const { tag, node } = view;
  if (node?.type === 'inlineMath' || node?.type === 'math') return formula(node.value, node.type === 'math');
  const attrs = Object.fromEntries(
    Object.entries(view.attrs)
      .filter(([, value]) => value !== undefined && value !== false)
      .map(([name, value]) => [name, String(value)]),
  );
  if (isControl(tag, attrs)) return [];
  return element(tag, attrs, layoutOf(tag, attrs), substitute?.(view) ?? view.children.flatMap(read));
}
