import 'markstream-vue/index.css';
import MarkdownRender from 'markstream-vue';
import { h } from 'vue';
import type { Contender } from '../contender.ts';
import { inVue } from '../vue.ts';

// Its preset for chats, less the pacing, which would skip most updates.
const settings = { mode: 'chat', smoothStreaming: false, batchRendering: false, renderCodeBlocksAsPre: true } as const;

export default {
  ...inVue((content, streaming) => h(MarkdownRender, { ...settings, content, final: !streaming })),
  controls: '[aria-hidden="true"], .sr-only, .code-block-header',
} satisfies Contender;
