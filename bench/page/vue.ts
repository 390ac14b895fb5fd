import { createApp, nextTick, shallowRef, type VNode } from 'vue';
import type { Contender } from './contender.ts';

export function inVue(draw: (text: string, streaming: boolean) => VNode): Contender['mount'] {
  return (root) => {
    const state = shallowRef({ text: '', streaming: true });
    const app = createApp(() => draw(state.value.text, state.value.streaming));
    app.mount(root);
    return {
      update(text, _, streaming) {
        state.value = { text, streaming };
        return nextTick();
      },
      unmount: () => app.unmount(),
    };
  };
}
