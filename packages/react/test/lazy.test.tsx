// @vitest-environment jsdom
import { StreamMarkdown } from '@rillmark/react';
import { useEffect, useLayoutEffect, useRef } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, test } from 'vitest';

/** Tells `onCommit`, once the commit's own work is done, whether the effects have run. */
function History({ onCommit }) {
  const haveEffectsRun = useRef(false);
  useEffect(() => {
    haveEffectsRun.current = true;
  }, []);
  useLayoutEffect(() => queueMicrotask(() => onCommit(haveEffectsRun.current)), [onCommit]);
  return ['One', 'Two'].map((text) => <StreamMarkdown key={text} text={text} lazy />);
}

// This file does without `act`, which would run all effects at once.
test('the effects that connect a lazy message run before the browser can paint it', async () => {
  const root = createRoot(document.createElement('div'));
  onTestFinished(() => root.unmount());
  expect(await new Promise((resolve) => root.render(<History onCommit={resolve} />))).toBe(true);
});
