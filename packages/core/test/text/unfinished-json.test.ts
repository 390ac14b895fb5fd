import { parseUnfinishedJson } from '@rillmark/core/json';
import { expect, test } from 'vitest';

test.each([
  ['', undefined],
  ['{', {}],
  ['{"ci', {}],
  ['{"city":', {}],
  ['{"city":"Os', { city: 'Os' }],
  ['{"a":"x\\', { a: 'x' }],
  ['{"a":"x\\\\', { a: 'x\\' }],
  ['{"a":"x\\u00e', { a: 'x' }],
  ['{"a":"x\\u00e9', { a: 'xé' }],
  ['{"a":"}],\\"[', { a: '}],"[' }],
  ['{"a":[1,tr', { a: [1] }],
  ['{"a":[{"b":12', { a: [{ b: 12 }] }],
  ['{"a":{},"b":-', { a: {} }],
  ['no JSON', undefined],
])('%s is %j', (json, value) => {
  expect(parseUnfinishedJson(json)).toEqual(value);
});

test('each start of an object is an object that has all keys of the one before', () => {
  const value = { path: 'a"b\\\u0001', edits: [{ at: -1.5e-7, to: null }, [], [true, 'x,y']], last: {} };
  const json = JSON.stringify(value, null, 1);
  let keys = [];
  for (let length = 1; length <= json.length; length++) {
    const now = Object.keys(parseUnfinishedJson(json.slice(0, length)));
    expect(now.slice(0, keys.length)).toEqual(keys);
    keys = now;
  }
  expect(parseUnfinishedJson(json)).toEqual(value);
});
