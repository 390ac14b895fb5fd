import { createElement, memo, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { type Contender, DESIGNED } from './contender.ts';

type Draw = (text: string, streaming: boolean) => ReactNode;

const History = memo(({ history, draw }: { history: string[]; draw: Draw }) =>
  history.map((text, key) => createElement('article', { key }, draw(text, false))),
);

/** A design system's version of an element. */
export function designed(tag: string): (props: object) => ReactNode {
  return ({ href, children }: { href?: string; children?: ReactNode }) =>
    createElement(tag, { href, className: DESIGNED }, children);
}

/** The overrides for a peer that has them by tag name. */
export const BY_TAG = { a: designed('a'), h3: designed('h3'), code: designed('code'), table: designed('table') };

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
