import '@rillmark/core/styles.css';
import { StreamMarkdown } from '@rillmark/svelte';
import { flushSync, mount, unmount } from 'svelte';
import { type Contender, OUR_CONTROLS } from '../contender.ts';
import { createProps } from '../props.svelte.ts';

export default {
  mount(target) {
    const props = createProps();
    const component = mount(StreamMarkdown, { target, props });
    return {
      update(text, _, streaming) {
        Object.assign(props, { text, streaming });
        flushSync();
      },
      unmount: () => void unmount(component),
    };
  },
  controls: OUR_CONTROLS,
} satisfies Contender;
