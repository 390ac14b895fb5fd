import '@rillmark/core/styles.css';
import { StreamMarkdown } from '@rillmark/vue';
import { h } from 'vue';
import { type Contender, OUR_CONTROLS } from '../contender.ts';
import { inVue } from '../vue.ts';

export default {
  mount: inVue((text, streaming) => h(StreamMarkdown, { text, streaming })),
  controls: OUR_CONTROLS,
} satisfies Contender;
