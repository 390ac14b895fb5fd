import type { Nodes, Parent } from 'mdast';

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

/** What a node's view is made with. */
export interface ViewContext {
  /** Whether the view will be mounted, and so may have controls. False in `toHtml`. */
  readonly live: boolean;
  /** The views of a node's children. */
  children(node: Parent): View[];
  /** The URL after the policy, or `null` if it is refused. */
  url(url: string, kind: 'link' | 'image'): string | null;
}

/** Gives a node's view, or `undefined` to leave it to the next plugin. */
export type NodeView<Node> = (node: Node, context: ViewContext) => View | undefined;

/** Views by node type. */
export type NodeViews = { [Type in Nodes['type']]?: NodeView<Extract<Nodes, { type: Type }>> };
