import { readFileSync } from 'node:fs';
import { parse, toHtml } from '@rillmark/core';
import { decodePatches, encodePatch, PatchStore, PatchWriter } from '@rillmark/core/patch';
import { expect, test, vi } from 'vitest';

// Never write the version-1 files again: they stand for the logs that users have stored.
const log = readFileSync(new URL('version-1.ndjson', import.meta.url), 'utf8');
const tree = JSON.parse(readFileSync(new URL('version-1.json', import.meta.url), 'utf8'));

async function open(source, store = new PatchStore()) {
  for await (const patch of decodePatches(source)) store.apply(patch);
  return store.snapshot();
}

test('a version 1 log opens', async () => {
  for (const key of ['set', 'unset', 'cut', 'append', 'end', 'remove', 'insert']) expect(log).toContain(`"${key}":`);
  const opened = await open(log);
  expect(opened).toEqual(tree);
  expect(toHtml(opened)).toContain('<a href="/guide">guide</a>');
});

test('a version 1 log of the other node types opens from its bytes, and shows as its text does', async () => {
  const read = (extension) => readFileSync(new URL(`version-1-nodes.${extension}`, import.meta.url));
  expect(toHtml(await open(read('ndjson')))).toBe(toHtml(String(read('md'))));
});

test('bytes may be cut anywhere', async () => {
  async function* bytes() {
    for (const byte of new TextEncoder().encode(log)) yield Uint8Array.of(byte);
  }
  expect(await open(bytes())).toEqual(tree);
});

test('a byte-order mark, CRLF, blank lines and no last newline are read', async () => {
  expect(await open(`\ufeff${log.trimEnd().replaceAll('\n', '\r\n\r\n')}`)).toEqual(tree);
  expect(await open(Promise.resolve(new Response(log)))).toEqual(tree);
});

test('a broken line is named, and the patches before it count', async () => {
  const lines = log.split('\n');
  const store = new PatchStore();
  await expect(open(`${lines[0]}\n${lines[1]}\n${lines[2].slice(0, 40)}`, store)).rejects.toMatchObject({
    code: 'malformed',
    message: 'Line 3 of the patches is cut off or is not JSON',
  });
  expect(store.snapshot()).toEqual(await open(`${lines[0]}\n${lines[1]}`));
  expect(store.snapshot().pending).toBe(true);
});

test('an HTTP error is not read as patches', async () => {
  await expect(open(new Response('{}', { status: 503 }))).rejects.toThrow('HTTP 503');
});

test('leaving the loop cancels the source', async () => {
  const cancel = vi.fn();
  const stream = new ReadableStream({ start: (controller) => controller.enqueue(log), cancel });
  for await (const _ of decodePatches(stream)) break;
  expect(cancel).toHaveBeenCalledOnce();
});

test('a line holds no character that ends a line or drives a terminal', () => {
  const patch = new PatchWriter().diff(parse('a\u2028b\u0085c\u009bd\u001be'));
  expect(encodePatch(patch)).toMatch(/^[ -~]+\n$/);
  expect(JSON.parse(encodePatch(patch))).toEqual(patch);
});
