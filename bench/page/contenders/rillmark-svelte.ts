import '@rillmark/core/styles.css';
import { type Options, StreamMarkdown } from '@rillmark/svelte';
import { flushSync, mount, unmount } from 'svelte';
import { type Contender, OUR_CONTROLS } from '../contender.ts';
import { createProps } from '../props.svelte.ts';

export function mountWith(options: Options): Contender['mount'] {
  return (target) => {
    const props = createProps(options);
    const component = mount(StreamMarkdown, { target, props });
    return {
      update(text, _, streaming) {
        Object.assign(props, { text, streaming });
        flushSync();
      },
      unmount: () => void unmount(component),
    };
  };
}

export default { mount: mountWith({}), controls: OUR_CONTROLS } satisfies Contender;
