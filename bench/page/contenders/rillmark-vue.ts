import '@rillmark/core/styles.css';
import { type Options, StreamMarkdown } from '@rillmark/vue';
import { h } from 'vue';
import { type Contender, OUR_CONTROLS } from '../contender.ts';
import { inVue } from '../vue.ts';

export function withOptions(options: Options): Contender {
  return { ...inVue((text, streaming) => h(StreamMarkdown, { ...options, text, streaming })), controls: OUR_CONTROLS };
}

export default withOptions({});
