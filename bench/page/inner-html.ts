import type { Contender } from './contender.ts';

/** How a parser with no stream mode is put in a chat: all of its HTML is replaced for every chunk. */
export function byInnerHtml(toHtml: (text: string) => string): Contender['mount'] {
  return (root) => ({
    update(text) {
      root.innerHTML = toHtml(text);
    },
    unmount: () => root.replaceChildren(),
  });
}
