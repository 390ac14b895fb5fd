import '@rillmark/core/styles.css';
import { type Components, DefaultView, StreamMarkdown, type StreamMarkdownProps } from '@rillmark/vue';
import { h } from 'vue';
import { type Contender, DESIGNED, OUR_CONTROLS } from '../contender.ts';
import { inVue } from '../vue.ts';

export function withOptions(options: StreamMarkdownProps): Contender {
  return { ...inVue((text, streaming) => h(StreamMarkdown, { ...options, text, streaming })), controls: OUR_CONTROLS };
}

export const components: Components = {
  a: ({ href }, { slots }) => h('a', { href, class: DESIGNED }, slots.default?.()),
  h3: (_, { slots }) => h('h3', { class: DESIGNED }, slots.default?.()),
  inlineCode: ({ code }) => h('code', { class: DESIGNED }, code),
  table: () => h('div', { class: DESIGNED }, h(DefaultView)),
};

export default {
  ...withOptions({}),
  variants: { overrides: withOptions({ components }), lazy: withOptions({ lazy: true }) },
} satisfies Contender;
