// Streams into overrides with Svelte's code for browsers. Its argument is the file of jsdom.
import { register } from 'node:module';

const { JSDOM } = await import(process.argv[2]);
const { window } = new JSDOM();
for (const name of ['window', 'document', 'navigator', 'Node', 'Element', 'Text', 'Comment', 'DocumentFragment']) {
  Object.defineProperty(globalThis, name, { value: window[name] });
}

register('./svelte-loader.js', import.meta.url);
const { flushSync, mount } = await import('svelte');
const { default: Growing } = await import('./Growing.svelte');

const app = flushSync(() => mount(Growing, { target: document.body }));
flushSync(app.finish);
console.log(document.querySelector('p').innerHTML.replace(/<!--.*?-->/g, ''));
