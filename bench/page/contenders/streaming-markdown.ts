import { default_renderer, parser, parser_end, parser_write } from 'streaming-markdown';
import type { Contender, Message } from '../contender.ts';

function mount(root: HTMLElement): Message {
  const state = parser(default_renderer(root));
  return {
    update(_, chunk, streaming) {
      parser_write(state, chunk);
      if (!streaming) parser_end(state);
    },
    unmount: () => root.replaceChildren(),
  };
}

export default {
  mount,
  html(text) {
    const root = document.createElement('div');
    mount(root).update(text, text, false);
    return root.innerHTML;
  },
} satisfies Contender;
