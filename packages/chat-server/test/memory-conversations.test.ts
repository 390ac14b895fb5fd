import { MemoryConversationStore } from '@rillmark/chat-server';
import { expect, test } from 'vitest';
import { addition, testConversationStore } from './support/conversation-suite.ts';

testConversationStore(() => Array(2).fill(new MemoryConversationStore()));

const key = (id) => ({ owner: 'ada', id });
const text = (id, bytes) => ({ id, body: 'x'.repeat(bytes / 2) });
const withFile = (parentId, id, bytes) =>
  addition(parentId, [id], { files: [{ id: `f${bytes}`, bytes: new Uint8Array(bytes) }] });
const keptBy = async (store) => (await store.list('ada', 999)).map(({ id }) => id).sort();

/** With room for no fourth. */
async function storeOfThree() {
  const store = new MemoryConversationStore({ maxBytes: 100_000 });
  for (const id of ['a', 'b', 'c']) await store.add(key(id), withFile(undefined, 'm', 30_000));
  return store;
}

test('makes room by dropping the conversation that was written to longest ago', async () => {
  const store = await storeOfThree();
  await store.save(key('a'), text('m', 10));
  await store.add(key('d'), withFile(undefined, 'm', 30_000));
  expect(await keptBy(store)).toEqual(['a', 'c', 'd']);
  expect(await store.messages(key('b'))).toEqual([]);
});

test("makes room for one owner's uploads at that owner's cost", async () => {
  const store = new MemoryConversationStore({ maxBytes: 100_000 });
  await store.add(key('a'), withFile(undefined, 'm', 1000));
  for (let id = 0; id < 9; id++) await store.add({ owner: 'bob', id: `c${id}` }, withFile(undefined, 'm', 30_000));
  expect(await keptBy(store)).toEqual(['a']);
});

test('makes room for a growing reply, but not by dropping its own conversation', async () => {
  const store = await storeOfThree();
  expect(await store.save(key('a'), text('m', 20_000))).toBe(true);
  expect(await keptBy(store)).toEqual(['a', 'c']);
});

test('counts a saved text and a repeated file once, and a deleted conversation no more', async () => {
  const store = await storeOfThree();
  for (let count = 0; count < 20; count++) await store.save(key('a'), text('m', 4000));
  await store.add(key('a'), withFile('m', 'next', 30_000));
  await store.delete(key('c'));
  await store.add(key('d'), withFile(undefined, 'm', 30_000));
  expect(await keptBy(store)).toEqual(['a', 'b', 'd']);
});

test('is filled by many empty messages too', async () => {
  const store = new MemoryConversationStore({ maxBytes: 10_000 });
  for (let id = 0; id < 100; id++)
    await store.add(key(`c${id}`), addition(undefined, [], { messages: [text('m', 0)] }));
  expect(await keptBy(store)).toHaveLength(20);
});

test('refuses a conversation that is larger than itself, and drops nothing for it', async () => {
  const store = await storeOfThree();
  await expect(store.add(key('d'), withFile(undefined, 'm', 100_000))).rejects.toThrow('raise maxBytes');
  await expect(store.add(key('a'), withFile('m', 'next', 70_000))).rejects.toThrow('raise maxBytes');
  await expect(store.save(key('a'), text('m', 70_000))).rejects.toThrow('raise maxBytes');
  expect(await keptBy(store)).toEqual(['a', 'b', 'c']);
  expect(await store.messages(key('a'))).toEqual(addition(undefined, ['m']).messages);
});

test.each([0, -1, 0.5, Number.NaN])('refuses a maxBytes of %d', (maxBytes) => {
  expect(() => new MemoryConversationStore({ maxBytes })).toThrow('must be a whole number above 0');
});
