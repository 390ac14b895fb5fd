import { register } from 'node:module';
import { render } from 'svelte/server';
import { props } from './answer.js';

register('./svelte-loader.js', import.meta.url);
const { StreamMarkdown } = await import('@rillmark/svelte');

console.log(render(StreamMarkdown, { props }).body);
