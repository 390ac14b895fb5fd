/** `Partial`, which also takes an explicit `undefined` under `exactOptionalPropertyTypes`. */
export type Optional<Fields> = { [Key in keyof Fields]?: Fields[Key] | undefined };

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
  /** The names that a screen reader gives to the areas that scroll. */
  code?: string;
  table?: string;
  formula?: string;
  /** The length of a long code block. `#` stands for the number. */
  lines?: string;
  /** What a screen reader says before the number of a citation. */
  citation?: string;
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
  code: boolean | Optional<Pick<Controls, 'copy' | 'download' | 'expand' | 'lineNumbers'> & { collapsed: boolean }>;
  table: boolean | Optional<Pick<Controls, 'copy' | 'download' | 'fullScreen'>>;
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
