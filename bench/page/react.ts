import { createElement, memo, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import type { Contender } from './contender.ts';

type Draw = (text: string, streaming: boolean) => ReactNode;

const History = memo(({ history, draw }: { history: string[]; draw: Draw }) =>
  history.map((text, key) => createElement('article', { key }, draw(text, false))),
);

export function inReact(draw: Draw): Contender {
  const chat = (history: string[], text = '', streaming = true): ReactNode => [
    createElement(History, { key: 'history', history, draw }),
    createElement('article', { key: 'reply' }, text ? draw(text, streaming) : null),
  ];
  return {
    mount(element, history = [], isServed = false) {
      const root = flushSync(() => (isServed ? hydrateRoot(element, chat(history)) : createRoot(element)));
      if (!isServed) flushSync(() => root.render(chat(history)));
      return {
        update: (text, _, streaming) => flushSync(() => root.render(chat(history, text, streaming))),
        unmount: () => root.unmount(),
      };
    },
    async server() {
      const { renderToString } = await import('react-dom/server');
      return (history) => renderToString(chat(history));
    },
  };
}
