// @vitest-environment jsdom
import { characterEntities } from 'character-entities';
import { afterEach, expect, test, vi } from 'vitest';
import { namedEntity as inBrowser } from '../../src/text/entities/browser.ts';
import { namedEntity as fromTable } from '../../src/text/entities/table.ts';

afterEach(() => vi.unstubAllGlobals());

test.each([
  ['table', fromTable],
  ['browser', inBrowser],
])('the %s lookup knows every HTML name, and no other', (_, lookup) => {
  for (const [name, value] of Object.entries(characterEntities)) expect(lookup(name), name).toBe(value);
  for (const name of ['notit', 'ampx', 'nope', 'constructor', '__proto__', '', '#35', 'lt;<b>']) {
    expect(lookup(name), name).toBeUndefined();
  }
});

test('without a DOM, rare names need the entities entry', async () => {
  vi.stubGlobal('document', undefined);
  expect([inBrowser('copy'), inBrowser('checkmark')]).toEqual(['©', undefined]);
  await import('@rillmark/core/entities');
  expect(inBrowser('checkmark')).toBe('✓');
});
