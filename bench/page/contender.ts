/** One message in the page. */
export interface Message {
  /** Shows `text`, which has just grown by `chunk`. The DOM is up to date once the result has settled. */
  update(text: string, chunk: string, streaming: boolean): void | Promise<void>;
  unmount(): void;
}

/** Writes finished messages as HTML, on a server. */
export type Serve = (history: string[]) => string | Promise<string>;

/** A renderer, as the page drives it. */
export interface Contender {
  /**
   * Shows a chat in one root: an `<article>` for each finished message, and a last one for the reply, which is empty
   * until it has text. Gives the reply. With `isServed`, the root holds the server's HTML for the same history.
   */
  mount(root: HTMLElement, history?: string[], isServed?: boolean): Message;
  /** Loads the framework's server side, which no page should carry. */
  server?(): Promise<Serve>;
  /** Selects its toolbars and labels, which are no part of the text. */
  controls?: string;
  /** Its HTML for a finished text, at its strictest CommonMark, if it can write bare HTML. */
  html?(text: string): string;
  /** The same renderer with other settings. */
  variants?: { [Name in Variant]?: Contender };
}

/** `overrides` has a design system's own link, heading, inline code and table. */
export type Variant = 'overrides' | 'lazy';

export function variantOf(contender: Contender, variant: string | undefined): Contender {
  const chosen = variant ? contender.variants?.[variant as Variant] : contender;
  if (!chosen) throw new Error(`The contender has no variant "${variant}"`);
  return { controls: contender.controls, ...chosen };
}

/** The class of the elements that overrides make, by which a run shows that they were used. */
export const DESIGNED = 'designed';

export const OUR_CONTROLS = '[data-rm-ui]';
