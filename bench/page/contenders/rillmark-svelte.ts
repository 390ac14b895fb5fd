import '@rillmark/core/styles.css';
import type { StreamMarkdownProps } from '@rillmark/svelte';
import { flushSync, hydrate, mount, unmount } from 'svelte';
import Chat from '../Chat.svelte';
import { type Contender, OUR_CONTROLS } from '../contender.ts';
import * as designed from '../Designed.svelte';

export function withOptions(options: StreamMarkdownProps): Contender {
  return {
    mount(target, history = [], isServed = false) {
      const chat = (isServed ? hydrate : mount)(Chat, { target, props: { history, options } });
      flushSync();
      return {
        update: (text, _, streaming) => flushSync(() => chat.show(text, streaming)),
        unmount: () => void unmount(chat),
      };
    },
    async server() {
      const { render } = await import('svelte/server');
      return (history) => render(Chat, { props: { history, options } }).body;
    },
    controls: OUR_CONTROLS,
  };
}

// TypeScript alone does not see what a Svelte file exports.
export const { components } = designed as StreamMarkdownProps;

export default {
  ...withOptions({}),
  variants: { overrides: withOptions({ components }), lazy: withOptions({ lazy: true }) },
} satisfies Contender;
