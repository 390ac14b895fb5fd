import type { Contender, Message } from './contender.ts';
import { inTask } from './turns.ts';

export function addRoot(): HTMLElement {
  return document.body.appendChild(document.createElement('main'));
}

/** One chat of a contender, in an element of its own. */
export class Stage {
  readonly root: HTMLElement;
  readonly #controls: string | undefined;
  readonly #reply: Message;
  #text = '';

  /** `served` is a root that holds the server's HTML for `history`. */
  constructor({ mount, controls }: Contender, history: string[] = [], served?: HTMLElement) {
    this.root = served ?? addRoot();
    this.#controls = controls;
    this.#reply = mount(this.root, history, !!served);
  }

  /** Adds to the reply, and runs `then` once the tasks that this left waiting have run. */
  async write(chunk: string, streaming = true, then = (): void => {}): Promise<void> {
    this.#text += chunk;
    await inTask(() => this.#reply.update(this.#text, chunk, streaming));
    await inTask(then);
  }

  /** Waits until the DOM has not changed for `quiet` milliseconds. Some renderers finish from a timer. */
  settle(quiet: number): Promise<void> {
    return new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        clearTimeout(timer);
        timer = setTimeout(finish, quiet);
      });
      let timer = setTimeout(finish, quiet);
      function finish(): void {
        observer.disconnect();
        resolve();
      }
      observer.observe(this.root, { subtree: true, childList: true, characterData: true });
    });
  }

  /** The DOM's text, by default the reply's, without white space and the renderer's own controls. */
  shown(element: Element = this.root.lastElementChild ?? this.root): string {
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT | NodeFilter.SHOW_ELEMENT, (node) =>
      this.#controls && node instanceof Element && node.matches(this.#controls)
        ? NodeFilter.FILTER_REJECT
        : NodeFilter.FILTER_ACCEPT,
    );
    let text = '';
    while (walker.nextNode()) text += walker.currentNode.nodeValue ?? '';
    return text.replace(/\s/g, '');
  }

  remove(): void {
    this.#reply.unmount();
    this.root.remove();
  }
}
