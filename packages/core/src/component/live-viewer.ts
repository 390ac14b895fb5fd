import type { Nodes, Parent, Root } from 'mdast';
import { childrenOf, itemAt, runLength } from '../nodes/run.ts';
import { customAttributes } from '../view/elements.ts';
import type { ElementView, NodeViews, UrlKind, View, ViewOptions } from '../view/model/types.ts';
import type { Nesting } from '../view/nesting.ts';
import { PAGE, Pager } from '../view/pager.ts';
import { guardViews } from '../view/policy/guard.ts';
import { applyUrlPolicy } from '../view/policy/url.ts';
import { type Host, Viewer } from '../view/viewer.ts';
import { warnOfCodeOverride } from './code-warning.ts';
import { componentView, componentViews, hasComponent, overridden } from './components.ts';
import { codeTagViews, widgetViews } from './widget-views.ts';

function layersOf(options: ViewOptions): NodeViews[] {
  return [
    componentViews(options),
    codeTagViews(options),
    ...(options.plugins ?? []).map((plugin) => guardViews(plugin.views)),
    widgetViews,
  ];
}

/** A viewer for a page: an unchanged node gives the identical view, long lists come in pages, and components apply. */
export class LiveViewer extends Viewer {
  override readonly live = true;
  /** What the `url` option has answered. */
  readonly #urls = { link: new Map<string, string | null>(), image: new Map<string, string | null>() };
  #keepsOnlyBlocks = true;

  constructor(host: Host) {
    super(host, layersOf(host.options));
    warnOfCodeOverride(host.options);
  }

  override document(root: Root): View[] {
    // Few texts that are finished from the start ever change, and then one block's views are made again.
    this.#keepsOnlyBlocks &&= !root.pending;
    const views = super.document(root);
    this.#keepsOnlyBlocks = false;
    return views;
  }

  override view(node: Nodes, nesting: Nesting): View {
    if (typeof node !== 'object' || !node || (this.#keepsOnlyBlocks && nesting.parent !== 'div'))
      return super.view(node, nesting);
    nesting.views ??= new WeakMap();
    let view = nesting.views.get(node);
    if (view === undefined) {
      view = super.view(node, nesting);
      if (typeof view !== 'string') nesting.views.set(node, view);
    }
    return view;
  }

  override children(node: Parent, nesting: Nesting, start = 0, end = Infinity, page?: (views: View[]) => View): View[] {
    const run = childrenOf(node);
    const last = Array.isArray(run.tail) ? Math.min(end, runLength(run)) : 0;
    if (last - start <= PAGE) return super.children(node, nesting, start, last, page);
    const first: Nodes = Object(itemAt(run, start));
    nesting.pagers ??= new WeakMap();
    const pager = nesting.pagers.get(first) ?? new Pager<Nodes>(page);
    nesting.pagers.set(first, pager);
    return pager.views(run, (child) => this.view(child, nesting), start, last);
  }

  override url(url: unknown, kind: UrlKind): string | null {
    const result = super.url(url, kind);
    if (this.options.url && typeof url === 'string') this.#urls[kind].set(url, result);
    return result;
  }

  /** Whether the present `url` option gives what is shown. An inline function is new in every render. */
  hasSameUrls(): boolean {
    try {
      return (['link', 'image'] as const).every((kind) =>
        [...this.#urls[kind]].every(([url, shown]) => applyUrlPolicy(url, kind, this.options) === shown),
      );
    } catch {
      // Building the views again reports the error.
      return false;
    }
  }

  protected override fit(element: ElementView, nesting: Nesting): View {
    const view = super.fit(element, nesting) as ElementView;
    const { node } = view;
    const isCustom = node?.type === 'element' && 'data-rm-tag' in view.attrs;
    // A custom tag's component gets its attributes as values, which an element could only hold as text.
    if (isCustom && hasComponent(this.options, 'components', node.name)) {
      return componentView('components', node.name, { ...customAttributes(node, this), node }, view);
    }
    return overridden(view, this.options);
  }

  protected override icon(name: string, fallback: View): View {
    return hasComponent(this.options, 'icons', name) ? componentView('icons', name, {}, fallback, []) : fallback;
  }
}
