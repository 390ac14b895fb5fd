import { parse, StreamParser } from '@rillmark/core';
import { emoji, headingIds, mark } from '@rillmark/core/extras';
import { encodePatch, PatchStore, PatchWriter } from '@rillmark/core/patch';
import { childrenOf, itemAt, linesOf, runLength } from '@rillmark/core/view';
import { describe, expect, test } from 'vitest';
import { createRandom } from '../view/support.ts';
import { LONG_BLOCKS, randomChunks, randomDocument, samples } from './documents.ts';

const json = (value) => JSON.parse(JSON.stringify(value));

/** A parser whose snapshots reach a store as lines of JSON. */
function connect(options?) {
  const parser = new StreamParser(options);
  const writer = new PatchWriter();
  const store = new PatchStore();
  function sync() {
    const patch = writer.diff(parser.snapshot());
    const line = patch ? encodePatch(patch) : '';
    if (line) store.apply(JSON.parse(line));
    return line;
  }
  return { parser, store, sync };
}

/** A tree as a view reads it: through runs, where it has them. */
function throughRuns(node) {
  const items = (run) => Array.from({ length: runLength(run) }, (_, at) => itemAt(run, at));
  const copy = { ...node };
  if (node.children) copy.children = items(childrenOf(node)).map(throughRuns);
  if (node.type === 'code') copy.value = items(linesOf(node)).join('\n');
  return copy;
}

describe('applied patches equal the snapshots', () => {
  test('on generated documents, with skipped snapshots, edits and plugins', () => {
    for (let seed = 0; seed < 120; seed++) {
      const random = createRandom(seed);
      const { parser, store, sync } = connect(seed % 3 ? {} : { dialect: 'gfm', plugins: [mark, emoji, headingIds] });
      const kept: [unknown, string][] = [];
      const check = () => {
        sync();
        const expected = json(parser.snapshot());
        expect(json(store.snapshot()), `seed ${seed}`).toEqual(expected);
        if (random.below(8) === 0) {
          expect(json(throughRuns(store.snapshot())), `seed ${seed}`).toEqual(expected);
          kept.push([store.snapshot(), JSON.stringify(store.snapshot())]);
        }
      };
      let text = randomDocument(random);
      for (const chunk of randomChunks(text, random, 8 + text.length / 20)) {
        parser.write(chunk);
        if (random.below(4)) check();
      }
      parser.end();
      check();
      for (let edit = 0; edit < 3; edit++) {
        const at = random.below(text.length + 1);
        text = text.slice(0, at) + random.pick(['', '\n\n', '# x\n', '```']) + text.slice(at + random.below(60));
        parser.set(text, edit % 2 === 0);
        check();
      }
      for (const [tree, then] of kept) expect(JSON.stringify(throughRuns(tree)), `seed ${seed}`).toBe(then);
    }
  });

  test.each(samples)('on %s', (_, text) => {
    const { parser, store, sync } = connect();
    for (const chunk of randomChunks(text, createRandom(1))) {
      parser.write(chunk);
      sync();
    }
    parser.end();
    sync();
    expect(json(store.snapshot())).toEqual(json(parse(text)));
  });
});

describe.each(Object.entries(LONG_BLOCKS))('within a long %s', (_, make) => {
  /** The run of the longest list in a tree. */
  function longestRun(node) {
    if (node.type === 'code') return linesOf(node);
    if (!('children' in node)) return { settled: [], count: 0, tail: [] };
    const run = childrenOf(node);
    const inner = runLength(run) > 0 && runLength(run) < 8 ? longestRun(itemAt(run, runLength(run) - 1)) : run;
    return runLength(inner) > runLength(run) ? inner : run;
  }

  test('every patch is small, and the store appends to one list', () => {
    const { parser, store, sync } = connect();
    const settledLists = new Set();
    let largest = 0;
    let longestTail = 0;
    for (const chunk of randomChunks(make(600), createRandom(2), 12)) {
      parser.write(chunk);
      largest = Math.max(largest, sync().length);
      const run = longestRun(store.snapshot());
      if (run.count > 100) settledLists.add(run.settled);
      longestTail = Math.max(longestTail, run.tail.length);
    }
    parser.end();
    expect(Math.max(largest, sync().length)).toBeLessThan(700);
    expect(settledLists.size).toBeLessThanOrEqual(1);
    expect(longestTail).toBeLessThan(80);
    expect(json(store.snapshot())).toEqual(json(parse(make(600))));
  });
});

test('the writer does not read the children of a long list', () => {
  const { parser, sync } = connect();
  parser.write(LONG_BLOCKS.list(500));
  sync();
  const list = parser.snapshot().children[0];
  const unread = { get: () => expect.unreachable('a finished item was read') };
  Object.defineProperty(list, 'children', unread);
  Object.defineProperty(childrenOf(list).settled, 0, unread);
  parser.write('- one more');
  expect(sync()).toContain('one more');
});

test('finished blocks, items and rows keep their identity', () => {
  const { parser, store, sync } = connect();
  parser.write('# Title\n\n| a |\n|---|\n| b |\n\n- one\n- two\n- th');
  sync();
  const [heading, table, list] = store.snapshot().children;
  parser.write('ree\n- four');
  sync();
  const { children } = store.snapshot();
  expect(children[0]).toBe(heading);
  expect(children[1]).toBe(table);
  expect(children[2]).not.toBe(list);
  expect(children[2].children[1]).toBe(list.children[1]);
});

test('a late definition changes only the block that uses it', () => {
  const { parser, store, sync } = connect();
  parser.write(`See [this].\n\n${LONG_BLOCKS.reasoning(200)}\n`);
  sync();
  const [, reasoning] = store.snapshot().children;
  parser.write('[this]: /there\n\n');
  expect(sync().length).toBeLessThan(700);
  expect(store.snapshot().children[0].children[1]).toMatchObject({ type: 'link', url: '/there' });
  expect(store.snapshot().children[1]).toBe(reasoning);
});

test('growing text is an append, and no change is no patch', () => {
  const { parser, sync } = connect();
  parser.write('Hello');
  sync();
  expect(sync()).toBe('');
  parser.write(' world');
  expect(JSON.parse(sync()).root.children).toEqual([
    { at: 0, end: [1, 12, 11], children: [{ at: 0, append: ' world' }] },
  ]);
});

test('an edit never splits a surrogate pair', () => {
  const { parser, sync } = connect();
  parser.set('a😀');
  sync();
  parser.set('a😁');
  expect(JSON.parse(sync()).root.children[0].children).toEqual([{ at: 0, cut: 2, append: '😁' }]);
});

test('a patch holds only JSON, whatever a plugin leaves on a node', () => {
  const node = { type: 'text', value: 'a', data: { when: new Date(0), call: () => {}, none: undefined } };
  const patch = new PatchWriter().diff({ type: 'root', children: [node] });
  expect(patch).toStrictEqual(json(patch));
  expect(patch.root.children[0].insert[0].data).toStrictEqual({ when: '1970-01-01T00:00:00.000Z' });
});
