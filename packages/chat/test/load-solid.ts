import { vi } from 'vitest';

/** One version of Solid, and the entry of ours that is bound to it. */
export async function loadSolid(version: '2' | '1.9') {
  vi.resetModules();
  const solid = await (version === '2' ? import('solid-js') : import('solid-js-v1'));
  vi.doMock('solid-js', () => solid);
  const binding = await (version === '2' ? import('../src/solid/index.ts') : import('../src/solid/v1/index.ts'));
  vi.doUnmock('solid-js');
  function show(target, line) {
    const write = (text) => void Object.assign(target, { textContent: text });
    if (version === '2') solid.createEffect(line, write);
    else solid.createEffect(() => write(line()));
  }
  return { solid, binding, show };
}
