import '@rillmark/core/styles.css';
import { type Options, StreamMarkdown } from '@rillmark/solid';
import { render } from '@solidjs/web';
import { createComponent, createSignal, flush } from 'solid-js';
import { type Contender, OUR_CONTROLS } from '../contender.ts';

export function mountWith(options: Options): Contender['mount'] {
  return (root) => {
    const [text, setText] = createSignal('');
    const [streaming, setStreaming] = createSignal(true);
    const props = {
      ...options,
      get text() {
        return text();
      },
      get streaming() {
        return streaming();
      },
    };
    return {
      update(nextText, _, isStreaming) {
        setText(nextText);
        setStreaming(isStreaming);
        flush();
      },
      unmount: render(() => createComponent(StreamMarkdown, props), root),
    };
  };
}

export default { mount: mountWith({}), controls: OUR_CONTROLS } satisfies Contender;
