// @vitest-environment jsdom
import { restorePlace, savePlace } from '@rillmark/core/dom';
import { expect, test, vi } from 'vitest';
import stored from './place-1.json' with { type: 'json' };

const HEIGHT = 400;

/** Turns of two messages each, one below the other. */
function conversation(ids: string[]) {
  const scroller = document.createElement('main');
  scroller.innerHTML = ids.map((id) => `<div id="${id}">${'<div class="rillmark"></div>'.repeat(2)}</div>`).join('');
  scroller.scrollBy = vi.fn(({ top }) => {
    scroller.scrollTop += top;
  });
  for (const [at, root] of scroller.querySelectorAll('.rillmark').entries()) {
    root.getBoundingClientRect = () => new DOMRect(0, at * HEIGHT - scroller.scrollTop, 100, HEIGHT);
    root.getClientRects = () => [root.getBoundingClientRect()];
  }
  return scroller;
}

test('a place is stored as in version 1', () => {
  const scroller = conversation(['m 1', 'm 2']);
  scroller.scrollTop = 3.25 * HEIGHT;
  expect(savePlace(scroller)).toEqual(stored);
});

test('a place of version 1 is found by its id, also below older messages', () => {
  const scroller = conversation(['m 0', 'm 1', 'm 2']);
  expect([restorePlace(scroller, stored), scroller.scrollTop]).toEqual([true, 5.25 * HEIGHT]);
});

test('without ids, messages are counted from the first', () => {
  const [before, after] = [conversation(['', '']), conversation(['', '', ''])];
  before.scrollTop = 2.5 * HEIGHT;
  restorePlace(after, savePlace(before));
  expect(after.scrollTop).toBe(2.5 * HEIGHT);
});

test.each([
  ['nothing', null],
  ['a message that is gone', { ...stored, id: 'gone"]' }],
  ['an index past the end', { ...stored, index: 2 }],
  ['no index', { ...stored, index: undefined }],
  ['another version', { ...stored, version: 2 }],
  ['a share that is no number', { ...stored, share: 'half' }],
])('restoring %s does nothing', (_, place) => {
  const scroller = conversation(['m 1', 'm 2']);
  expect([restorePlace(scroller, place), scroller.scrollTop]).toEqual([false, 0]);
});

test('a conversation with no message has no place', () => {
  expect(savePlace(conversation([]))).toBeUndefined();
});
