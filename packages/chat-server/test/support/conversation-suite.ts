import { expect, test } from 'vitest';

/** More than 32 bits. */
const NOW = 1_800_000_000_123;
const range = (length) => Array.from({ length }, (_, index) => index);
const idsOf = (items) => items.map(({ id }) => id);
const message = (id, text = id) => ({ id, body: JSON.stringify({ text }) });
const file = (id, ...bytes) => ({ id, bytes: Uint8Array.from(bytes) });

export const newKey = (owner: string = crypto.randomUUID()) => ({ owner, id: crypto.randomUUID() });

export const addition = (parentId, ids, rest = {}) => ({
  parentId,
  messages: ids.map((id) => message(id)),
  files: [],
  preview: 'Hello',
  at: NOW,
  ...rest,
});

/** The contract of `ConversationStore`. `open` gives two handles on one store, as two servers would have. */
export function testConversationStore(open) {
  async function begun(key = newKey()) {
    const stores = open();
    const [store, other] = stores;
    expect(await store.add(key, addition(undefined, ['q', 'a'], { files: [file('f', 1, 2)] }))).toBe('added');
    /** Does `work` so many times at once, on the two handles by turns. */
    const race = (count, work) => Promise.all(range(count).map((index) => work(stores[index % 2], index)));
    return { store, other, key, race };
  }

  const contentsOf = async (store, key) => ({
    summary: await store.get(key),
    messages: await store.messages(key),
    files: [await store.file(key, 'f'), await store.file(key, 'g')],
  });

  async function expectUnknown(store, key) {
    expect(await store.add(key, addition('a', ['next'], { files: [file('g', 3)] }))).toBe('no-parent');
    expect(await store.save(key, message('a', 'Changed'))).toBe(false);
    expect(await store.setHead(key, 'a')).toBe(false);
    expect(await store.setHead(key, undefined)).toBe(false);
    expect(await store.setTitle(key, 'Tea', false)).toBe(false);
    expect(await store.message(key, 'a')).toBeUndefined();
    expect(await store.messages(key, 'q')).toEqual([]);
    expect(await contentsOf(store, key)).toEqual({ summary: undefined, messages: [], files: [undefined, undefined] });
    expect(idsOf(await store.list(key.owner, 9))).not.toContain(key.id);
    expect(await store.delete(key)).toBe(false);
  }

  test('gives back what was added', async () => {
    const { other, key } = await begun();
    const summary = { id: key.id, title: undefined, preview: 'Hello', headId: 'a', updatedAt: NOW };
    expect(await contentsOf(other, key)).toEqual({
      summary,
      messages: [message('q'), message('a')],
      files: [Uint8Array.of(1, 2), undefined],
    });
    expect(await other.list(key.owner, 9)).toEqual([summary]);
    expect([await other.message(key, 'q'), await other.message(key, 'Q')]).toEqual([message('q'), undefined]);
  });

  test('moves the head and the time with each addition, and keeps the preview and the title', async () => {
    const { store, other, key } = await begun();
    await store.setTitle(key, 'Tea', false);
    for (const [parentId, id, at] of [
      ['q', 'again', NOW + 1],
      [undefined, 'root', NOW + 2],
    ]) {
      expect(await store.add(key, addition(parentId, [id], { preview: 'Other', at }))).toBe('added');
      expect(await other.get(key)).toEqual({ id: key.id, title: 'Tea', preview: 'Hello', headId: id, updatedAt: at });
    }
  });

  test('gives messages in the order of their adding, whatever their ids, times and saves', async () => {
    const { store, other, key } = await begun();
    const later = range(12).map((index) => `m${20 - index}`);
    await store.add(key, addition('a', later, { at: NOW - 1 }));
    await store.save(key, message('q', 'Changed'));
    expect(idsOf(await other.messages(key))).toEqual(['q', 'a', ...later]);
    expect(idsOf(await other.messages(key, 'q'))).toEqual(['a', ...later]);
    expect(await other.messages(key, later.at(-1))).toEqual([]);
    expect(await other.messages(key, 'unknown')).toEqual([]);
  });

  test.each([
    ['a missing parent', 'unknown', ['new'], 'no-parent'],
    ['a missing parent and a taken id', 'unknown', ['a'], 'no-parent'],
    ['a parent in the same addition', 'new', ['new', 'child'], 'no-parent'],
    ['a taken id, after a free one', 'a', ['new', 'q'], 'exists'],
    ['a taken id, at the root', undefined, ['a', 'new'], 'exists'],
  ])('changes nothing for %s', async (_, parentId, ids, outcome) => {
    const { store, other, key } = await begun();
    const before = await contentsOf(other, key);
    expect(await store.add(key, addition(parentId, ids, { files: [file('g', 3)], at: NOW + 1 }))).toBe(outcome);
    expect(await contentsOf(other, key)).toEqual(before);
  });

  test('saves a body, and nothing else', async () => {
    const { store, other, key } = await begun();
    await store.setHead(key, 'q');
    const before = await contentsOf(other, key);
    for (const text of ['Long'.repeat(250_000), 'Short', 'Short']) {
      expect(await store.save(key, message('a', text))).toBe(true);
      expect(await contentsOf(other, key)).toEqual({ ...before, messages: [message('q'), message('a', text)] });
    }
    expect(await store.save(key, message('unknown'))).toBe(false);
    expect(idsOf(await other.messages(key))).toEqual(['q', 'a']);
  });

  test('keeps text as it is', async () => {
    const [store, other] = open();
    const key = { ...newKey(), id: '007' };
    const text = `é漢😀 '); -- $1 ? % \\ "`;
    const messages = [{ id: '1e3', body: `{"b": 1.0,  "a": ${JSON.stringify(`${text}\0\ud800\u2028`)}}` }];
    await store.add(key, addition(undefined, [], { messages, preview: text }));
    await store.setTitle(key, text, false);
    expect(await other.messages(key)).toEqual(messages);
    expect(await other.get(key)).toMatchObject({ id: '007', headId: '1e3', title: text, preview: text });
  });

  test('keeps any bytes, and a file once', async () => {
    const { store, other, key } = await begun();
    const all = Uint8Array.from(range(256));
    const files = [{ id: 'all', bytes: all }, { id: 'part', bytes: all.subarray(9, 12) }, file('empty')];
    expect(await store.add(key, addition('a', ['next'], { files: [...files, ...files, file('f', 9)] }))).toBe('added');
    for (const { id, bytes } of [...files, file('f', 1, 2)]) expect(await other.file(key, id)).toEqual(bytes);
  });

  test('keeps a file of 25 MB', async () => {
    const { store, other, key } = await begun();
    const bytes = new Uint8Array(25_000_000);
    for (let at = 0; at < bytes.length; at += 50_000) crypto.getRandomValues(bytes.subarray(at, at + 50_000));
    const digestOf = async (data) => new Uint8Array(await crypto.subtle.digest('SHA-256', data));
    await store.add(key, addition('a', ['next'], { files: [{ id: 'g', bytes }] }));
    expect(await digestOf(await other.file(key, 'g'))).toEqual(await digestOf(bytes));
  });

  test('sets the head to one of its messages or to none', async () => {
    const { store, other, key } = await begun();
    await store.add(newKey(key.owner), addition(undefined, ['elsewhere']));
    expect([await store.setHead(key, 'q'), await store.setHead(key, 'elsewhere')]).toEqual([true, false]);
    expect(await other.get(key)).toMatchObject({ headId: 'q', updatedAt: NOW });
    expect(await store.setHead(key, undefined)).toBe(true);
    expect((await other.get(key)).headId).toBeUndefined();
  });

  test('replaces a title, unless told to keep it', async () => {
    const { store, other, key } = await begun();
    expect([await store.setTitle(key, 'One', true), await store.setTitle(key, 'Two', true)]).toEqual([true, false]);
    expect((await other.get(key)).title).toBe('One');
    expect(await store.setTitle(key, 'Three', false)).toBe(true);
    expect(await other.get(key)).toMatchObject({ title: 'Three', updatedAt: NOW });
  });

  test('lists the latest first, in pages that split a moment and skip nothing', async () => {
    const [store, other] = open();
    const { owner } = newKey();
    const add = (id, at) => store.add({ owner, id }, addition(undefined, [`m${at}`], { at }));
    const tied = ['b', 'B', '_b', '-b', 'a-1', 'a1', '10', '9'];
    await add('revived', 1);
    for (const id of tied) await add(id, NOW);
    await add('old', 999);
    await add('revived', NOW + 1);

    const all = await other.list(owner, 99);
    expect([all[0].id, idsOf(all.slice(1, -1)).sort(), all.at(-1).id]).toEqual(['revived', tied.toSorted(), 'old']);
    expect(await other.list(owner, 3)).toEqual(all.slice(0, 3));
    for (const [index, { id, updatedAt }] of all.entries()) {
      await store.delete({ owner, id });
      expect(await other.list(owner, 3, { id, updatedAt })).toEqual(all.slice(index + 1, index + 4));
    }
  });

  test('leaves the conversation that a page ended with out of the next', async () => {
    const { other, key } = await begun();
    expect(await other.list(key.owner, 9, { id: key.id, updatedAt: NOW })).toEqual([]);
  });

  test('deletes a conversation with its messages and files, and its id can be used again', async () => {
    const { store, other, key } = await begun();
    await store.setTitle(key, 'Tea', false);
    expect(await store.delete(key)).toBe(true);
    await expectUnknown(other, key);
    expect(await store.add(key, addition(undefined, ['a'], { preview: 'Anew' }))).toBe('added');
    expect(await contentsOf(other, key)).toEqual({
      summary: { id: key.id, title: undefined, preview: 'Anew', headId: 'a', updatedAt: NOW },
      messages: [message('a')],
      files: [undefined, undefined],
    });
  });

  const long = range(200)
    .map(() => crypto.randomUUID())
    .join('');
  test.each([
    ['two conversations of an owner', ['ada', 'one'], ['ada', 'two']],
    ['two owners', ['ada', 'one'], ['eve', 'one']],
    ['owners that differ in case', ['ada', 'one'], ['Ada', 'one']],
    ['owners that differ by a space', ['ada', 'one'], ['ada ', 'one']],
    ['owners that differ after a NUL', ['a\0a', 'one'], ['a\0b', 'one']],
    ['owners that differ in half a character', ['\ud800', 'one'], ['\ud801', 'one']],
    ['an owner and its escape', ['\n', 'one'], ['\\n', 'one']],
    ['long owners', [`${long}a`, 'one'], [`${long}b`, 'one']],
    ['keys that join to the same text', ['a-b', 'c'], ['a', 'b-c']],
  ])('keeps %s apart', async (_, ...pair) => {
    const prefix = crypto.randomUUID();
    const [key, second] = pair.map(([owner, id]) => ({ owner: prefix + owner, id }));
    const { store, other } = await begun(key);
    const before = await contentsOf(store, key);
    await expectUnknown(other, second);
    expect(await other.add(second, addition(undefined, ['a', 'q'], { files: [file('f', 7)], at: 5 }))).toBe('added');
    expect(await other.file(second, 'f')).toEqual(Uint8Array.of(7));
    expect(idsOf(await other.messages(second, 'a'))).toEqual(['q']);
    await other.save(second, message('a', 'Changed'));
    await other.setTitle(second, 'Tea', false);
    await other.setHead(second, undefined);
    expect(await other.delete(second)).toBe(true);
    expect(await contentsOf(store, key)).toEqual(before);
  });

  test('makes one conversation of many first messages at once', async () => {
    const { store, race } = await begun();
    const key = newKey();
    const outcomes = await race(8, (each, index) => each.add(key, addition(undefined, [`m${index}`])));
    expect(outcomes).toEqual(Array(8).fill('added'));
    const messages = await store.messages(key);
    expect(messages).toHaveLength(8);
    expect(await store.list(key.owner, 9)).toMatchObject([{ headId: messages[7].id }]);
  });

  test.each(['a', undefined])('takes one of many copies of a question at once (parent: %s)', async (parentId) => {
    const { store, key: known, race } = await begun();
    const key = parentId ? known : newKey();
    const outcomes = await race(8, (each, index) => each.add(key, addition(parentId, ['same', `reply${index}`])));
    expect(outcomes.toSorted()).toEqual(['added', ...Array(7).fill('exists')]);
    expect(idsOf(await store.messages(key, 'same'))).toEqual([`reply${outcomes.indexOf('added')}`]);
  });

  test('lets a reader who follows additions miss none, and see each whole', async () => {
    const { store, other, key, race } = await begun();
    const seen = ['q', 'a'];
    let isWriting = true;
    async function readOn() {
      const fresh = idsOf(await other.messages(key, seen.at(-1)));
      expect(fresh.length % 2).toBe(0);
      seen.push(...fresh);
    }
    async function follow() {
      while (isWriting) await readOn();
      await readOn();
    }
    const writing = race(6, async (each, writer) => {
      for (const turn of range(10)) {
        // Some take longer to commit than those that begin after them.
        const files = [{ id: `${writer}-${turn}`, bytes: new Uint8Array(writer === turn ? 500_000 : 1) }];
        await each.add(key, addition('a', [`q${writer}-${turn}`, `a${writer}-${turn}`], { files }));
      }
    });
    await Promise.all([follow(), writing.finally(() => (isWriting = false))]);
    expect(seen).toHaveLength(122);
    expect(seen).toEqual(idsOf(await store.messages(key)));
    expect(seen.join(' ')).toMatch(/^q a(?: q(\S+) a\1)+$/);
    expect((await store.get(key)).headId).toBe(seen.at(-1));
  });

  test('lets one of many first titles stay, and one of many deletes succeed', async () => {
    const { store, key, race } = await begun();
    const titled = await race(8, (each, index) => each.setTitle(key, `Title ${index}`, true));
    expect(titled.filter(Boolean)).toHaveLength(1);
    expect((await store.get(key)).title).toBe(`Title ${titled.indexOf(true)}`);
    expect((await race(8, (each) => each.delete(key))).filter(Boolean)).toHaveLength(1);
  });

  test('leaves nothing behind when a delete races additions and saves', async () => {
    const { store, race } = await begun();
    for (const round of range(20)) {
      const key = newKey();
      await store.add(key, addition(undefined, ['q', 'a']));
      await race(5, (each, index) => {
        if (index === round % 5) return each.delete(key);
        if (index === 2) return each.save(key, message('a', 'Changed'));
        return each.add(key, addition('a', [`m${index}`], { files: [file('f', 1)] }));
      });
      await expectUnknown(store, key);
    }
  });

  test('keeps all or none of a first message that races a delete', async () => {
    const { store, race } = await begun();
    for (const round of range(20)) {
      const key = newKey();
      await store.add(key, addition(undefined, ['old']));
      const root = addition(undefined, ['q', 'a'], { files: [file('f', 1)] });
      const outcomes = await race(2, (each, index) => (index === round % 2 ? each.delete(key) : each.add(key, root)));
      expect(outcomes).toEqual(expect.arrayContaining([true, 'added']));
      const { summary, messages, files } = await contentsOf(store, key);
      if (summary) expect([summary.headId, messages, files[0]]).toEqual(['a', root.messages, Uint8Array.of(1)]);
      else await expectUnknown(store, key);
    }
  });

  /** A store without the optional method passes. */
  const testIfHas = (method, name, run) => test(name, async () => open()[0][method] && run());

  testIfHas('addPiece', 'gives pieces by their index, and changes nothing else for them', async () => {
    const { store, other, key } = await begun();
    const before = await contentsOf(other, key);
    expect(await other.pieces(key, 'a')).toEqual([]);
    const pieceAt = (index) => JSON.stringify([index, `é漢😀 '\\x00\0\ud800`]);
    for (const index of [10, 0, 2 ** 32, 9, 100])
      expect(await store.addPiece(key, 'a', index, pieceAt(index))).toBe(true);
    expect(await other.pieces(key, 'a')).toEqual([0, 9, 10, 100, 2 ** 32].map(pieceAt));
    expect(await contentsOf(other, key)).toEqual(before);
  });

  testIfHas('addPiece', "drops a message's pieces when it is saved, and no other's, nor a file", async () => {
    const { store, other, key } = await begun();
    const ids = ['a_b', 'a-b', 'axb', 'A_B', 'ab', 'a_b0', 'a_b-', 'a_', 'f'];
    await store.add(key, addition('a', ids));
    for (const id of ids) for (const index of [1, 2]) await store.addPiece(key, id, index, `"${id}"`);
    for (const id of ids) {
      expect(await other.pieces(key, id)).toEqual([`"${id}"`, `"${id}"`]);
      await store.save(key, message(id));
      expect(await other.pieces(key, id)).toEqual([]);
    }
    expect(await other.file(key, 'f')).toEqual(Uint8Array.of(1, 2));
  });

  testIfHas('addPiece', 'takes no piece for a missing message, and keeps those of conversations apart', async () => {
    const { store, other, key } = await begun();
    await store.addPiece(key, 'a', 0, '0');
    expect([await store.addPiece(key, 'next', 0, '0'), await other.pieces(key, 'next')]).toEqual([false, []]);
    for (const stranger of [newKey(key.owner), { ...key, owner: newKey().owner }]) {
      expect(await other.addPiece(stranger, 'a', 1, '1')).toBe(false);
      await other.add(stranger, addition(undefined, ['a']));
      expect(await other.pieces(stranger, 'a')).toEqual([]);
      await other.save(stranger, message('a'));
    }
    expect(await other.pieces(key, 'a')).toEqual(['0']);
  });

  testIfHas('addPiece', 'leaves no piece behind when a delete races pieces and saves', async () => {
    const { store, race } = await begun();
    for (const round of range(20)) {
      const key = newKey();
      await store.add(key, addition(undefined, ['q', 'a']));
      for (const id of ['q', 'a']) await store.addPiece(key, id, 9, '9');
      await race(5, (each, index) => {
        if (index === round % 5) return each.delete(key);
        return index === 2 ? each.save(key, message('q')) : each.addPiece(key, 'a', index, '0');
      });
      await store.add(key, addition(undefined, ['q', 'a']));
      expect([await store.pieces(key, 'q'), await store.pieces(key, 'a')]).toEqual([[], []]);
    }
  });

  testIfHas('addFile', 'adds a file once, to a conversation that is there, and changes nothing else', async () => {
    const { store, other, key, race } = await begun();
    const before = await contentsOf(store, key);
    expect(await race(4, (each) => each.addFile(key, file('g', 3)))).toEqual([true, true, true, true]);
    expect(await store.addFile(key, file('f', 9))).toBe(true);
    expect(await contentsOf(other, key)).toEqual({ ...before, files: [Uint8Array.of(1, 2), Uint8Array.of(3)] });
    await store.delete(key);
    for (const missing of [key, { ...key, owner: newKey().owner }]) {
      expect(await store.addFile(missing, file('g', 3))).toBe(false);
      await expectUnknown(other, missing);
    }
  });

  testIfHas('fileRange', 'gives any range of a file, up to its end', async () => {
    const { store, other, key } = await begun();
    const bytes = new Uint8Array(300_000).map((_, index) => index % 251);
    await store.add(key, addition('a', ['next'], { files: [{ id: 'g', bytes }, file('empty')] }));
    for (const start of [0, 1, 150_000, 299_999, 300_000, 400_000]) {
      expect(await other.fileRange(key, 'g', start, 300)).toEqual(bytes.slice(start, start + 300));
    }
    expect(await other.fileRange(key, 'empty', 0, 9)).toEqual(new Uint8Array());
    expect(await other.fileRange(key, 'unknown', 0, 9)).toBeUndefined();
    for (const stranger of [newKey(key.owner), { ...key, owner: newKey().owner }]) {
      expect(await other.fileRange(stranger, 'g', 0, 9)).toBeUndefined();
    }
  });
}
