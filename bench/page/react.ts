import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Contender } from './contender.ts';

export function inReact(draw: (text: string, streaming: boolean) => ReactNode): Contender['mount'] {
  return (element) => {
    const root = createRoot(element);
    return {
      update: (text, _, streaming) => flushSync(() => root.render(draw(text, streaming))),
      unmount: () => root.unmount(),
    };
  };
}
