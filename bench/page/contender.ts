/** One message in the page. */
export interface Message {
  /** Shows `text`, which has just grown by `chunk`. The DOM is up to date once the result has settled. */
  update(text: string, chunk: string, streaming: boolean): void | Promise<void>;
  unmount(): void;
}

/** A renderer, as the page drives it. */
export interface Contender {
  mount(root: HTMLElement): Message;
  /** Selects its toolbars and labels, which are no part of the text. */
  controls?: string;
  /** Its HTML for a finished text, at its strictest CommonMark, if it can write bare HTML. */
  html?(text: string): string;
}

export const OUR_CONTROLS = '[data-rm-ui]';
