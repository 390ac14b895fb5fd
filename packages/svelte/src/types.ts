import type {
  CodeProps,
  ComponentView,
  Controller,
  Icons,
  InlineCodeProps,
  MathProps,
  NodeProps,
  StreamMarkdownProps as SharedProps,
  View,
} from '@rillmark/core/view';
import type { Component, Snippet } from 'svelte';
import type { SvelteHTMLElements } from 'svelte/elements';

/** An override as the controller holds it. */
export interface Renderable {
  component?: Component<Record<string, unknown>>;
  snippet?: Snippet<[Record<string, unknown>]>;
}

/** A component, or a snippet that takes the same props as its one parameter. */
export type Override<Props extends object> =
  Component<Props> | Component<Record<string, never>> | { snippet: Snippet<[Props]> };

/** These two are props, and no elements that Markdown gives. */
type Tag = Exclude<keyof HTMLElementTagNameMap, 'html' | 'source'>;

/** The props that each override gets, by its name. */
export type OverrideProps = {
  [Name in Tag]: SvelteHTMLElements[Name] & NodeProps & { children: Snippet };
} & {
  inlineCode: InlineCodeProps & { children: Snippet };
  codeBlock: CodeProps & { children: Snippet };
  math: MathProps & { children: Snippet };
};

/** Overrides by tag name. The override of a custom tag declares its own props. */
export type Components = { [Name in keyof OverrideProps]?: Override<OverrideProps[Name]> | undefined } & Record<
  string,
  Override<never> | undefined
>;

/** Overrides by fence language. Their children are the usual code block. */
export type Renderers = Record<string, Override<OverrideProps['codeBlock']> | undefined>;

type Snippets = { [Name in Exclude<keyof OverrideProps, 'math'>]?: Snippet<[OverrideProps[Name]]> | undefined };

/** The props of `<StreamMarkdown>`. A snippet between its tags overrides the element of the same name. */
export interface StreamMarkdownProps
  extends Omit<SharedProps, 'components' | 'renderers' | 'icons' | 'math'>,
    Snippets {
  /** Overrides by tag name, and for `inlineCode`, `codeBlock` and `math`. */
  components?: Components | undefined;
  /** Overrides by fence language. */
  renderers?: Renderers | undefined;
  /** Overrides in the place of the built-in icons. */
  icons?: { [Name in keyof Icons]?: Override<object> | undefined } | undefined;
  /** Whether TeX delimiters are maths, or the snippet that shows formulas. */
  math?: SharedProps['math'] | Snippet<[OverrideProps['math']]> | undefined;
}

/** What all the parts of a message share. */
export interface Message {
  controller: Controller<Renderable>;
  /** Draws views. It is handed down because it draws these parts in turn. */
  list: Snippet<[views: readonly View[], namespace?: string]>;
}

/** What a part of the view gets from its parent. */
export interface PlaceProps<Shown extends View> {
  view: Shown;
  message: Message;
  namespace?: string | undefined;
}

/** An override among the core's nodes, which is drawn in front of `anchor`. */
export interface PortalProps extends PlaceProps<ComponentView> {
  anchor: Text;
}
