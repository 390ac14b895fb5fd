// @vitest-environment jsdom
// The compiler adds this import to an app that sets `experimental.async`. It holds for the whole file.
import 'svelte/internal/flags/async';
import { StreamMarkdown } from '@rillmark/svelte';
import { mount, unmount } from 'svelte';
import { expect, it, onTestFinished } from 'vitest';
import Json from './fixtures/Json.svelte';
import { changeableProps } from './fixtures/props.svelte.ts';

/** The texts of the overrides after each step of a fence. */
async function outputsAfter(first: string, steps: string[]) {
  const { props, change } = changeableProps({ text: first, streaming: true, renderers: { json: Json }, onError() {} });
  const app = mount(StreamMarkdown, { target: document.body, props });
  onTestFinished(() => unmount(app));
  const outputs = [];
  for (const code of steps) {
    change({ text: `\`\`\`json\n${code}` });
    await new Promise((resolve) => setTimeout(resolve));
    outputs.push([...document.querySelectorAll('output')].map((output) => output.textContent));
  }
  return outputs;
}

it.each([
  ['from the start', '```json\n{"n": 0}'],
  ['that comes later', 'Text'],
])('shows an override %s, once', async (_, first) => {
  expect(await outputsAfter(first, ['{"n": 1}', '{"n": 2}'])).toEqual([['1'], ['2']]);
});

it('tries an override that threw again with the latest text', async () => {
  expect(await outputsAfter('Text', ['{', '{"n"', '{"n": 1}', '{"n": 12}'])).toEqual([[], [], ['1'], ['12']]);
});
