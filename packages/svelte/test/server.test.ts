import { StreamMarkdown } from '@rillmark/svelte';
import { render } from 'svelte/server';
import { expect, it } from 'vitest';
import Json from './fixtures/Json.svelte';
import Snippets from './fixtures/Snippets.svelte';

async function serve(component, props, options = {}) {
  const { body } = await render(component, { props, ...options });
  return body.replace(/<!--.*?-->/g, '');
}

it('renders a half-finished text, escaped', async () => {
  const html = await serve(StreamMarkdown, { text: '- [x] `<img>` **bo', streaming: true });
  expect(html).toContain('aria-busy="true"');
  expect(html).toMatch(/<input[^>]* checked/);
  expect(html).toMatch(/<code[^>]*>&lt;img&gt;<\/code> <strong[^>]*>bo<\/strong>/);
});

it('renders snippets', async () => {
  expect(await serve(Snippets, { text: '[a](/b)', suffix: '!' })).toContain('<a href="/out/b">a!</a>');
});

it('shows the default view for an override that throws, where the server has error boundaries', async () => {
  const props = { text: '```json\nbroken\n```', renderers: { json: Json } };
  expect(await serve(StreamMarkdown, props, { transformError: () => ({}) })).toMatch(/<pre.*broken/s);
});
