import type { Contender, Message } from './contender.ts';

/** A chat for a renderer that needs no framework. `start` begins a message in its element. */
export function inDom(start: (article: HTMLElement) => Message['update']): Contender {
  return {
    mount(root, history = []) {
      const add = (): Message['update'] => start(root.appendChild(document.createElement('article')));
      for (const text of history) add()(text, text, false);
      return { update: add(), unmount: () => root.replaceChildren() };
    },
  };
}

/** How a parser with no stream mode is put in a chat: all of a message's HTML is replaced for every chunk. */
export function byInnerHtml(toHtml: (text: string) => string): Contender {
  return {
    ...inDom((article) => (text) => {
      article.innerHTML = toHtml(text);
    }),
    server: async () => (history) => history.map((text) => `<article>${toHtml(text)}</article>`).join(''),
  };
}
