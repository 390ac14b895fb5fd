import '@rillmark/core/styles.css';
import { StreamMarkdown } from '@rillmark/solid';
import { render } from '@solidjs/web';
import { createComponent, createSignal, flush } from 'solid-js';
import { type Contender, OUR_CONTROLS } from '../contender.ts';

export default {
  mount(root) {
    const [text, setText] = createSignal('');
    const [streaming, setStreaming] = createSignal(true);
    const props = {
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
  },
  controls: OUR_CONTROLS,
} satisfies Contender;
