import type { Root } from 'mdast';
import type { ElementProps } from './props.ts';
import { StreamMarkdown } from './stream-markdown.ts';

const TAG = 'stream-markdown';

/** The element `<stream-markdown>`. It sends `end` when a text has stopped streaming, and `error` for `onError`. */
export interface StreamMarkdownElement extends HTMLElement, ElementProps {
  addEventListener: ForEnd & HTMLElement['addEventListener'];
  removeEventListener: ForEnd & HTMLElement['removeEventListener'];
}

type ForEnd = (
  type: 'end',
  listener: (event: CustomEvent<{ tree: Root }>) => unknown,
  options?: boolean | AddEventListenerOptions,
) => void;

declare global {
  interface HTMLElementTagNameMap {
    'stream-markdown': StreamMarkdownElement;
  }
}

/** A page may load two copies of this module. The first defines the element for both. */
export function define(): void {
  if (globalThis.customElements && !customElements.get(TAG)) customElements.define(TAG, StreamMarkdown);
}

/** Sets props for every `<stream-markdown>` of the page, now and later. An element's own come first. */
export function setDefaults(props: ElementProps): void {
  (globalThis.customElements?.get(TAG) as typeof StreamMarkdown | undefined)?.setDefaults(props);
}
