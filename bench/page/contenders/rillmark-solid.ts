import '@rillmark/core/styles.css';
import { type Options, StreamMarkdown } from '@rillmark/solid';
import { Dynamic, hydrate, type JSX, render, renderToString } from '@solidjs/web';
import { createComponent, createMemo, createSignal, flush } from 'solid-js';
import { type Contender, OUR_CONTROLS } from '../contender.ts';

function article(content: () => JSX.Element): JSX.Element {
  return createComponent(Dynamic, {
    component: 'article',
    get children() {
      return content();
    },
  });
}

export function withOptions(options: Options): Contender {
  function chat(history: string[], text = (): string => '', streaming = (): boolean => true): JSX.Element {
    const hasReply = createMemo(() => text() !== '');
    const reply = {
      ...options,
      get text() {
        return text();
      },
      get streaming() {
        return streaming();
      },
    };
    return [
      ...history.map((text) => article(() => createComponent(StreamMarkdown, { ...options, text, streaming: false }))),
      article(() => hasReply() && createComponent(StreamMarkdown, reply)),
    ];
  }
  return {
    mount(root, history = [], isServed = false) {
      const [text, setText] = createSignal('');
      const [streaming, setStreaming] = createSignal(true);
      // What Solid's hydration script leaves in a served page.
      if (isServed) Object.assign(globalThis, { _$HY: { events: [], completed: new WeakSet(), r: {} } });
      const unmount = (isServed ? hydrate : render)(() => chat(history, text, streaming), root);
      flush();
      return {
        update(nextText, _, isStreaming) {
          setText(nextText);
          setStreaming(isStreaming);
          flush();
        },
        unmount,
      };
    },
    server: async () => (history) => renderToString(() => chat(history)),
    controls: OUR_CONTROLS,
  };
}

export default withOptions({});
