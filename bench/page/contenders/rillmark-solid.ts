import '@rillmark/core/styles.css';
import { type Components, DefaultView, StreamMarkdown, type StreamMarkdownProps } from '@rillmark/solid';
import { Dynamic, hydrate, type JSX, render, renderToString } from '@solidjs/web';
import { createComponent, createMemo, createSignal, flush, merge } from 'solid-js';
import { type Contender, DESIGNED, OUR_CONTROLS } from '../contender.ts';

function element(component: string, content: () => JSX.Element, attributes: object = {}): JSX.Element {
  return createComponent(
    Dynamic,
    merge(attributes, {
      component,
      get children() {
        return content();
      },
    }),
  );
}

const article = (content: () => JSX.Element): JSX.Element => element('article', content);

export function withOptions(options: StreamMarkdownProps): Contender {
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

export const components: Components = {
  a: (props) =>
    element('a', () => props.children, {
      class: DESIGNED,
      get href() {
        return props.href;
      },
    }),
  h3: (props) => element('h3', () => props.children, { class: DESIGNED }),
  inlineCode: (props) => element('code', () => props.code, { class: DESIGNED }),
  table: () => element('div', () => createComponent(DefaultView, {}), { class: DESIGNED }),
};

export default {
  ...withOptions({}),
  variants: { overrides: withOptions({ components }), lazy: withOptions({ lazy: true }) },
} satisfies Contender;
