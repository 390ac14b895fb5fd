import type { Nodes, Parent, Root } from 'mdast';
import { childrenOf, itemAt, runLength } from '../nodes/run.ts';
import { blockViews } from './blocks.ts';
import type { BaseView, BaseViews, ViewBuilder } from './builder.ts';
import { directionOf } from './direction.ts';
import { asMarkdownNode, elementView } from './elements.ts';
import { documentViews, footnoteViews } from './footnotes.ts';
import { fragment, h, NOTHING } from './model/create.ts';
import type {
  Attributes,
  ElementView,
  NodeView,
  NodeViews,
  UrlKind,
  View,
  ViewContext,
  ViewOptions,
} from './model/types.ts';
import { isTableSection, Nesting } from './nesting.ts';
import { phrasingViews } from './phrasing.ts';
import { allowsImage, applyUrlPolicy } from './policy/url.ts';
import { asText, textOf } from './text.ts';

/** More than the parser ever nests, and less than the 512 levels at which browsers flatten a page. */
const DEEPEST = 320;

/** The element that holds a node's children, where that matters to what may stand in it. */
const HOLDERS = new Map([
  ['blockquote', 'blockquote'],
  ['callout', 'div'],
  ['footnoteDefinition', 'li'],
  ['link', 'a'],
  ['list', 'ul'],
  ['listItem', 'li'],
  ['table', 'table'],
  ['tableCell', 'td'],
  ['tableRow', 'tr'],
]);

const BASE = new Map(
  Object.entries({ ...phrasingViews, ...blockViews, ...footnoteViews, element: elementView } satisfies BaseViews),
) as Map<string, BaseView<Nodes>>;

function holderOf(node: Nodes): string {
  return (node.type === 'element' ? asText(node.name) : HOLDERS.get(node.type)) ?? 'span';
}

/** Handlers trust the types of these fields. A `value` that is joined on demand is the parser's, and is left unread. */
function isWellFormed(node: Nodes): boolean {
  return ['value', 'url', 'title', 'alt', 'lang', 'meta'].every(
    (key) => typeof (Object.getOwnPropertyDescriptor(node, key)?.value ?? '') === 'string',
  );
}

/** What a viewer is asked for its surroundings. Each is read when it is needed, and so may change. */
export interface Host {
  readonly id: string;
  readonly options: ViewOptions;
  report(error: unknown): void;
}

/** What the library's own handlers may use of a context. */
export interface OwnContext extends ViewContext {
  /** The view that no handler has had a say in. */
  base(node: Nodes): View;
}

/** Maps nodes to views: through the handlers in `layers`, in order, and then through the base views. */
export class Viewer implements ViewBuilder {
  readonly live: boolean = false;
  readonly #host: Host;
  readonly #handlers = new Map<string, NodeView<Nodes>[]>();
  readonly #top = new Nesting();
  #depth = 0;

  constructor(host: Host, layers: NodeViews[]) {
    this.#host = host;
    for (const layer of layers as Record<string, NodeView<Nodes> | undefined>[]) {
      for (const type of Object.keys(layer)) {
        const handler = layer[type];
        if (handler) this.#handlers.set(type, (this.#handlers.get(type) ?? []).concat(handler));
      }
    }
  }

  get id(): string {
    return this.#host.id;
  }

  get options(): ViewOptions {
    return this.#host.options;
  }

  document(root: Root): View[] {
    return documentViews(root, this.#top, this);
  }

  view(node: Nodes, nesting: Nesting = this.#top): View {
    try {
      if (++this.#depth > DEEPEST && !nesting.wrapper) return textOf(node);
      if (nesting.wrapper && !nesting.judge(holderOf(node)).isPart) return this.#stray(node, nesting, nesting.wrapper);
      return this.#handle(asMarkdownNode(node), nesting, 0);
    } catch (error) {
      this.#host.report(error);
      return nesting.wrapper ? NOTHING : textOf(node);
    } finally {
      this.#depth--;
    }
  }

  children(node: Parent, nesting: Nesting, start = 0, end = Infinity, page?: (views: View[]) => View): View[] {
    const run = childrenOf(node);
    const views: View[] = [];
    const last = Array.isArray(run.tail) ? Math.min(end, runLength(run)) : 0;
    // Half of all nodes are texts, which are their own views.
    const takesText = !nesting.wrapper && !this.#handlers.has('text');
    for (let at = start; at < last; at++) {
      const child = itemAt(run, at);
      views.push(takesText && child?.type === 'text' ? (asText(child.value) ?? '') : this.view(child, nesting));
    }
    return page && views.length ? [page(views)] : views;
  }

  element(node: Nodes, nesting: Nesting, tag: string, attrs?: Attributes, content?: (inside: Nesting) => View[]): View {
    const inside = nesting.within(tag);
    const children = content ? content(inside) : this.children(node as Parent, inside);
    return this.fit(h(tag, attrs, children, { node }), nesting);
  }

  url(url: unknown, kind: UrlKind): string | null {
    return typeof url === 'string' ? applyUrlPolicy(url, kind, this.options) : null;
  }

  allowsImage(url: string): boolean {
    return allowsImage(url, this.options.imageOrigins);
  }

  /** Makes an element valid where it stands, and gives it a direction. */
  protected fit(view: ElementView, nesting: Nesting): View {
    const { tag, takesDirection } = nesting.judge(view.tag);
    if (tag !== view.tag) return { ...view, tag, attrs: { ...view.attrs, href: undefined, 'data-rm-as': view.tag } };
    if (!takesDirection) return view;
    const { dir = 'auto', dialect = 'llm' } = this.options;
    if (dir !== 'auto') return view;
    return h(
      tag,
      { dir: view.node && dialect === 'llm' ? directionOf(view.node) : dir, ...view.attrs },
      view.children,
      view,
    );
  }

  protected icon(_name: string, fallback: View): View {
    return fallback;
  }

  /** A node that stands in a list or a table, and is not one of its parts. */
  #stray(node: Nodes, nesting: Nesting, wrapper: string): View {
    const tag = holderOf(node);
    const isBlank = node.type === 'break' || node.type === 'definition' || (node.type === 'text' && !node.value.trim());
    if (isBlank || tag === 'col' || wrapper === 'col') return NOTHING;
    const holdsParts =
      node.type === 'paragraph'
        ? itemAt(childrenOf(node), 0)?.type === 'element'
        : node.type === 'element' && isTableSection(tag) && isTableSection(nesting.parent);
    if (holdsParts && this.#depth < DEEPEST) return fragment(this.children(node as Parent, nesting));
    return this.element(node, nesting, wrapper, {}, (inside) => [this.view(node, inside)]);
  }

  #handle(node: Nodes, nesting: Nesting, from: number): View {
    const handlers = this.#handlers.get(node.type);
    if (handlers && isWellFormed(node)) {
      for (let at = from; at < handlers.length; at++) {
        try {
          nesting.contexts[at] ??= this.#createContext(nesting, at + 1);
          const view = handlers[at](node, nesting.contexts[at]);
          if (view == null) continue;
          return typeof view === 'object' && view.kind === 'element' && view.node ? this.fit(view, nesting) : view;
        } catch (error) {
          this.#host.report(error);
        }
      }
    }
    const base = BASE.get(node.type);
    if (base) return base(node, nesting, this);
    return 'children' in node ? fragment(this.children(node, nesting)) : textOf(node);
  }

  #createContext(nesting: Nesting, next: number): OwnContext {
    const host = this.#host;
    return {
      live: this.live,
      inline: nesting.inline,
      linked: nesting.linked,
      labels: host.options.labels ?? {},
      get id() {
        return host.id;
      },
      get options() {
        return host.options;
      },
      icon: (name, fallback) => this.icon(name, fallback),
      children: (node, tag = holderOf(node as Nodes)) => this.children(node, nesting.within(tag)),
      next: (node) => this.#handle(node, nesting, next),
      base: (node) => this.#handle(node, nesting, Infinity),
      url: (url, kind) => this.url(url, kind),
      allowsImage: (url) => this.allowsImage(url),
      report: (error) => host.report(error),
    };
  }
}
