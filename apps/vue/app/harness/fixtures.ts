import { DefaultView, type StreamMarkdownProps } from '@rillmark/vue';
import { defineComponent, h, inject, ref } from 'vue';

export const Counter = defineComponent(
  (props: { name: string; detail?: string }, { slots }) => {
    const context = inject('host');
    const clicks = ref(0);
    return () =>
      h('div', { 'data-fixture': props.name, 'data-detail': props.detail, 'data-context': context }, [
        h('button', { type: 'button', onClick: () => clicks.value++ }, clicks.value),
        slots.default?.(),
      ]);
  },
  { props: ['name', 'detail'] },
);

export function fail(): never {
  throw new Error('Broken override');
}

export const stableFixtures: StreamMarkdownProps = {
  components: {
    blockquote: (_props, { slots }) => h(Counter, { name: 'quote' }, slots),
    'user-card': defineComponent(
      (props: { name?: string }, { slots }) =>
        () =>
          h(Counter, { name: 'tag', detail: props.name }, slots),
      { props: ['name'] },
    ),
    a: ({ href }, { slots }) => h('a', { href, 'data-fixture': 'link' }, slots.default?.()),
    inlineCode: ({ code }) => h('kbd', { 'data-fixture': 'code' }, code),
    table: () => h(Counter, { name: 'table' }, () => h(DefaultView)),
    img: () => h('span', { 'data-fixture': 'image' }, h(DefaultView)),
    h6: defineComponent(() => fail),
  },
  icons: { copy: () => h('i', { 'data-fixture': 'icon' }) },
  renderers: {
    counter: ({ code, language, meta, isIncomplete }) =>
      h(Counter, { name: 'fence', detail: `${language} ${meta} ${isIncomplete}` }, () => h('pre', code)),
  },
};
