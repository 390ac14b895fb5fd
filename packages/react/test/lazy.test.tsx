// @vitest-environment jsdom
import { StreamMarkdown } from '@rillmark/react';
import { useEffect, useLayoutEffect } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, test } from 'vitest';

// This file does without `act`, which would run all effects at once.
test('the effects that connect a lazy message run before the browser can paint it', async () => {
  const root = createRoot(document.createElement('div'));
  onTestFinished(() => root.unmount());
  const { promise: hadRunAfterCommit, resolve } = Promise.withResolvers();
  let haveEffectsRun = false;
  function History() {
    useEffect(() => {
      haveEffectsRun = true;
    }, []);
    useLayoutEffect(() => queueMicrotask(() => resolve(haveEffectsRun)), []);
    return ['One', 'Two'].map((text) => <StreamMarkdown key={text} text={text} lazy />);
  }
  root.render(<History />);
  expect(await hadRunAfterCommit).toBe(true);
});
