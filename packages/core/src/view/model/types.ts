import type { Nodes, Parent } from 'mdast';
import type { Icons, Labels, ViewOptions } from './options.ts';

/** What to show, in no framework's terms. Views never change, and children are matched by position. */
export type View = string | ElementView | FragmentView | LiveView | ComponentView;

/** By their HTML names. `true` is an attribute with no value; `false` and `undefined` are left out. */
export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

/** A native element. */
export interface ElementView {
  readonly kind: 'element';
  readonly tag: string;
  readonly attrs: Attributes;
  readonly children: readonly View[];
  /** Handlers, by DOM event name. */
  readonly on?: Readonly<Record<string, (event: Event) => void>>;
  /** Called once the element is in the page, and again only if the function changes. It may return its clean-up. */
  readonly mount?: (element: Element) => (() => void) | undefined;
  /** The node that it shows. */
  readonly node?: Nodes;
}

/** Children with no element around them. */
export interface FragmentView {
  readonly kind: 'fragment';
  readonly children: readonly View[];
}

/** One instance of a part with state. It lives while its place shows the same widget. */
export interface WidgetInstance<Props> {
  /** Also runs on a server, and may run twice. Before `connect`, the view depends on `props` alone. */
  render(props: Props): View;
  /** Called once in the page, and never on a server. It returns its clean-up, after which it may be called again. */
  connect?(): () => void;
}

/** Creates an instance, with no side effects. The instance calls `refresh` to be rendered again. */
export type Widget<Props> = (refresh: () => void) => WidgetInstance<Props>;

/** A part with state: a copy button, highlighted code, a diagram. */
export interface LiveView<Props = unknown> {
  readonly kind: 'live';
  readonly widget: Widget<Props>;
  readonly props: Props;
}

/** A user's component, in the host framework. */
export interface ComponentView {
  readonly kind: 'component';
  /** The prop that holds it, and its key there. */
  readonly group: 'components' | 'renderers' | 'icons';
  readonly name: string;
  readonly props: Readonly<Record<string, unknown>>;
  readonly children: readonly View[];
  /** Shown in its place if it throws. */
  readonly fallback: View;
}

/** What a node's view is made with. It stays valid, so a widget may keep it in its props. */
export interface ViewContext {
  /** Whether the view will be mounted, and so may have controls. False in `toHtml`. */
  readonly live: boolean;
  /** Whether the node stands within a line, where a block element would be invalid. */
  readonly inline: boolean;
  /** Whether the node stands within a link, where another link would be invalid. */
  readonly linked: boolean;
  /** A prefix for ids, which differs between messages and is equal on server and client. */
  readonly id: string;
  /** The latest props or options: `imageOrigins`, `confirmLinks` and the rest. */
  readonly options: ViewOptions;
  /** The user's translations. Each default stands where it is used: `labels.copy ?? 'Copy'`. */
  readonly labels: Partial<Labels>;
  /** The user's icon, or else `fallback`. */
  icon(name: keyof Icons, fallback: View): View;
  /** The views of a node's children. `tag` is the element that will hold them, if it is not the usual one. */
  children(node: Parent, tag?: string): View[];
  /** The view that the handlers after this one give, for this node or for one in its place. */
  next(node: Nodes): View;
  /** The URL after the policy, or `null` if it is refused. */
  url(url: string, kind: UrlKind): string | null;
  /** Whether `imageOrigins` lets an image load without a click. */
  allowsImage(url: string): boolean;
  /** Hands an error to `onError`. */
  report(error: unknown): void;
}

/** What a URL is used for. */
export type UrlKind = 'link' | 'image';

/** Gives a node's view, or `undefined` to leave it to the next plugin. */
export type NodeView<Node> = (node: Node, context: ViewContext) => View | undefined;

/** Views by node type. */
export type NodeViews = { [Type in Nodes['type']]?: NodeView<Extract<Nodes, { type: Type }>> };
