import { default_renderer, parser, parser_end, parser_write } from 'streaming-markdown';
import type { Contender, Message } from '../contender.ts';
import { inDom } from '../dom.ts';

function start(element: HTMLElement): Message['update'] {
  const state = parser(default_renderer(element));
  return (_, chunk, streaming) => {
    parser_write(state, chunk);
    if (!streaming) parser_end(state);
  };
}

export default {
  ...inDom(start),
  html(text) {
    const element = document.createElement('div');
    start(element)(text, text, false);
    return element.innerHTML;
  },
} satisfies Contender;
