import { createApp, createSSRApp, h, nextTick, shallowRef, type VNode } from 'vue';
import type { Contender } from './contender.ts';

type Draw = (text: string, streaming: boolean) => VNode;

/** A component of its own, which Vue leaves alone while its props stay the same. */
function History({ history, draw }: { history: string[]; draw: Draw }): VNode[] {
  return history.map((text, key) => h('article', { key }, [draw(text, false)]));
}
// Undeclared props would be attributes.
History.props = ['history', 'draw'];

export function inVue(draw: Draw): Contender {
  const chat = (history: string[], text = '', streaming = true): VNode[] => [
    h(History, { history, draw }),
    h('article', text ? [draw(text, streaming)] : []),
  ];
  return {
    mount(root, history = [], isServed = false) {
      const reply = shallowRef({ text: '', streaming: true });
      const app = (isServed ? createSSRApp : createApp)(() => chat(history, reply.value.text, reply.value.streaming));
      app.mount(root);
      return {
        update(text, _, streaming) {
          reply.value = { text, streaming };
          return nextTick();
        },
        unmount: () => app.unmount(),
      };
    },
    async server() {
      const { renderToString } = await import('vue/server-renderer');
      return (history) => renderToString(createSSRApp(() => chat(history)));
    },
  };
}
