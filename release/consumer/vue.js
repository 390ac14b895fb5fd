import { StreamMarkdown } from '@rillmark/vue';
import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { props } from './answer.js';

console.log(await renderToString(createSSRApp(StreamMarkdown, props)));
