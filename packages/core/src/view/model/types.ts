import type { Nodes, Parent } from 'mdast';
import type { ParserOptions } from '../../parser/scan/options.ts';
import type { SyntaxPlugin } from '../../parser/scan/plugin.ts';
import type { ControlGroups, Controls, Icons, Labels, Optional } from './controls.ts';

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
  /** What would show without it. The component may show that too, and it takes the place of one that throws. */
  readonly fallback: View;
  /** The attributes of the element that it replaces, if `fallback` is more than that element. */
  readonly attrs?: Attributes;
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
  readonly labels: Optional<Labels>;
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

/** Adds syntax, changes nodes, or shows them differently. */
export interface Plugin extends SyntaxPlugin {
  views?: NodeViews;
  /** What its views depend on, and its syntax does not. A change draws the text again without parsing it. */
  viewOptions?: unknown;
}

/** How text is read and shown. */
export interface Options extends ParserOptions {
  /** Rewrites a URL, or refuses it with `null`. */
  url?: ((url: string, kind: 'link' | 'image') => string | null) | undefined;
  /** When set, images from other origins load only on a click. */
  imageOrigins?: string[] | undefined;
  plugins?: Plugin[] | undefined;
}

/** The options of `toHtml` and of a `Renderer`. */
export interface RenderOptions extends Options {
  /** Translations of the library's own words. */
  labels?: Optional<Labels> | undefined;
  /** With `'auto'`, each block takes the direction of its own text. Default: `'auto'`. */
  dir?: 'auto' | 'ltr' | 'rtl' | undefined;
  /** Starts the ids of footnotes. Default: the framework's id for a component, a hash of the text for `toHtml`. */
  idPrefix?: string | undefined;
}

/** The props that decide how a tree is shown. */
export interface ViewOptions<Component = unknown> extends RenderOptions {
  /** The whole text so far. */
  text?: string | null | undefined;
  /** Components by tag name, and for `inlineCode`, `codeBlock` and `math`. */
  components?: Record<string, Component | undefined> | undefined;
  /** Components by fence language. They get `code`, `language`, `meta` and `isIncomplete`. */
  renderers?: Record<string, Component | undefined> | undefined;
  /** `false` switches off all of them, `{ copy: false }` one everywhere, `{ table: { copy: false } }` one in tables. */
  controls?: boolean | Optional<Controls & ControlGroups> | undefined;
  /** Components in the place of the built-in icons. */
  icons?: Optional<Icons<Component>> | undefined;
  /** Shows a caret after the text while it streams. */
  caret?: boolean | undefined;
  /** Fades new words in. */
  animate?: boolean | undefined;
  /** Reveals bursts of text at an even pace. */
  smooth?: boolean | undefined;
  /** Shows a link's real address before following it, unless `allow` returns true for it. */
  confirmLinks?: boolean | { allow?: ((url: string) => boolean) | undefined } | undefined;
}
