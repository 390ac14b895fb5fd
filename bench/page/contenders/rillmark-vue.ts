import '@rillmark/core/styles.css';
import { type Options, StreamMarkdown } from '@rillmark/vue';
import { h } from 'vue';
import { type Contender, OUR_CONTROLS } from '../contender.ts';
import { inVue } from '../vue.ts';

export function mountWith(options: Options): Contender['mount'] {
  return inVue((text, streaming) => h(StreamMarkdown, { ...options, text, streaming }));
}

export default {
  mount: mountWith({}),
  controls: OUR_CONTROLS,
} satisfies Contender;
