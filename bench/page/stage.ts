import type { Contender, Message } from './contender.ts';

const channel = new MessageChannel();

/** Lets the tasks that are waiting run, as they would between two chunks from a network. A timer would idle. */
function nextTask(): Promise<unknown> {
  return new Promise((resolve) => {
    channel.port1.onmessage = resolve;
    channel.port2.postMessage(null);
  });
}

/** One message of a contender, in an element of its own. */
export class Stage {
  readonly root = document.body.appendChild(document.createElement('article'));
  readonly #controls: string | undefined;
  readonly #message: Message;
  #text = '';

  constructor({ mount, controls }: Contender) {
    this.#controls = controls;
    this.#message = mount(this.root);
  }

  async write(chunk: string, streaming = true): Promise<void> {
    this.#text += chunk;
    await this.#message.update(this.#text, chunk, streaming);
    await nextTask();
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

  /** The text in the DOM, without white space and the renderer's own controls. */
  shown(): string {
    const walker = document.createTreeWalker(this.root, NodeFilter.SHOW_TEXT | NodeFilter.SHOW_ELEMENT, (node) =>
      this.#controls && node instanceof Element && node.matches(this.#controls)
        ? NodeFilter.FILTER_REJECT
        : NodeFilter.FILTER_ACCEPT,
    );
    let text = '';
    while (walker.nextNode()) text += walker.currentNode.nodeValue ?? '';
    return text.replace(/\s/g, '');
  }

  remove(): void {
    this.#message.unmount();
    this.root.remove();
  }
}
