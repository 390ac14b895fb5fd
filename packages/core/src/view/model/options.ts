import type { Root } from 'mdast';
import type { Options } from '../../parser/scan/options.ts';
import type { Source } from '../../source/body.ts';

/** The library's own words. A plugin adds its own by augmenting this interface. */
export interface Labels {
  /** The title of a reasoning block while it is being written, and afterwards. */
  thinking: string;
  reasoning: string;
  footnotes: string;
  backToText: string;
  taskDone: string;
  taskOpen: string;
  /** The titles of callouts, by kind. */
  callouts: Record<string, string>;
  copy: string;
  copied: string;
  download: string;
  expand: string;
  collapse: string;
  fullScreen: string;
  close: string;
  /** On a button whose action has failed. */
  failed: string;
  loadImage: string;
  imageFailed: string;
  /** The title of the dialog of `confirmLinks`, and its buttons. */
  confirmLink: string;
  openLink: string;
  cancel: string;
}

/** The controls that can be switched off. */
export interface Controls {
  copy: boolean;
  download: boolean;
  expand: boolean;
  fullScreen: boolean;
  loadImage: boolean;
  /** Default: only where a fence asks for them. */
  lineNumbers: boolean;
}

/** The kinds of block that have controls. A plugin adds its own by augmenting this interface. */
export interface ControlGroups {
  code: boolean | Partial<Pick<Controls, 'copy' | 'download' | 'expand' | 'lineNumbers'>>;
  table: boolean | Partial<Pick<Controls, 'copy' | 'download' | 'fullScreen'>>;
}

/** The icons that can be replaced. */
export interface Icons<Component = unknown> {
  copy: Component;
  copied: Component;
  download: Component;
  expand: Component;
  collapse: Component;
  fullScreen: Component;
  close: Component;
  failed: Component;
  /** In the place of an image that is blocked or has failed. */
  image: Component;
}

/** The options of `toHtml` and of a `Renderer`. */
export interface RenderOptions extends Options {
  /** Translations of the library's own words. */
  labels?: Partial<Labels>;
  /** With `'auto'`, each block takes the direction of its own text. Default: `'auto'`. */
  dir?: 'auto' | 'ltr' | 'rtl';
  /** Starts the ids of footnotes. Default: the framework's id for a component, a hash of the text for `toHtml`. */
  idPrefix?: string;
  /** Gets what a plugin or a component throws; in a component, bad input and a failed source too. Default: `console.error`. */
  onError?: (error: unknown) => void;
}

/** The props that decide how a tree is shown. */
export interface ViewOptions<Component = unknown> extends RenderOptions {
  /** Components by tag name, and for `inlineCode`, `codeBlock` and `math`. */
  components?: Record<string, Component | undefined>;
  /** Components by fence language. They get `code`, `language`, `meta` and `isIncomplete`. */
  renderers?: Record<string, Component | undefined>;
  /** `false` switches off all of them, `{ copy: false }` one everywhere, `{ table: { copy: false } }` one in tables. */
  controls?: boolean | Partial<Controls & ControlGroups>;
  /** Components in the place of the built-in icons. */
  icons?: Partial<Icons<Component>>;
  /** Shows a caret after the text while it streams. */
  caret?: boolean;
  /** Fades new words in. */
  animate?: boolean;
  /** Reveals bursts of text at an even pace. */
  smooth?: boolean;
  /** Shows a link's real address before following it, unless `allow` returns true for it. */
  confirmLinks?: boolean | { allow?: (url: string) => boolean };
}

/** The props of `<StreamMarkdown>` in every framework. `tree` comes before `source`, and `source` before `text`. */
export interface StreamMarkdownProps<Component = unknown> extends ViewOptions<Component> {
  /** The whole text so far. */
  text?: string | null;
  /** Whether more of `text` may come. Default: false. */
  streaming?: boolean;
  /** A stream whose chunks go straight to the parser. */
  source?: Source | null;
  /** A tree that was parsed elsewhere. */
  tree?: Root | null;
  /** Added to the root element's classes. */
  class?: string;
}
