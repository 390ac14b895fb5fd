import { expect, test } from './harness.ts';

test('a source streams to its end', async ({ harness }) => {
  await harness.open();
  await harness.openSource();
  await harness.push('# Title\n\nSome **bo');
  await expect(harness.root.locator('strong')).toHaveText('bo');
  await expect(harness.root).toHaveAttribute('aria-busy', 'true');
  await harness.push('ld** text');
  await harness.closeSource();
  await expect(harness.root.locator('p')).toHaveText('Some bold text');
  await expect(harness.root).toHaveAttribute('aria-busy', 'false');
});

test('a source that fails keeps its text, and gives onError the cause', async ({ harness }) => {
  await harness.open();
  await harness.openSource();
  await harness.push('So far');
  await expect(harness.root).toHaveText('So far');
  await harness.closeSource('The line dropped');
  await expect(harness.root).toHaveAttribute('aria-busy', 'false');
  await expect(harness.root).toHaveText('So far');
  expect(await harness.errors()).toEqual([expect.stringContaining('The line dropped')]);
});

test("a new source cancels the old one, and may be the app's own response", async ({ harness, page }) => {
  await harness.open();
  await harness.openSource();
  await harness.push('Old');
  await expect(harness.root).toHaveText('Old');
  await page.evaluate(async () => {
    const request = { method: 'POST', headers: { 'content-type': 'text/markdown' }, body: 'New *答え*' };
    await window.harness.set({ source: await fetch('/api/replay', request) });
  });
  await expect(harness.root).toHaveText('New 答え');
  await page.waitForFunction(() => window.harness.sourceCancelled);
});

test("a source may be a provider's NDJSON, or its SDK's objects", async ({ harness, page }) => {
  const lines = ['Some **bo', 'ld** text', ''].map((response) => ({ model: 'm', response, done: !response }));
  await page.route('**/api/generate', (route) =>
    route.fulfill({ contentType: 'application/x-ndjson', body: lines.map((line) => JSON.stringify(line)).join('\n') }),
  );
  await harness.open();
  await page.evaluate(() => window.harness.set({ source: fetch('/api/generate') }));
  await expect(harness.root.locator('strong')).toHaveText('bold');

  await page.evaluate(() => {
    async function* chunks() {
      yield { choices: [{ delta: { content: 'So far' } }] };
      yield { choices: [{ delta: {}, finish_reason: 'error' }] };
    }
    return window.harness.set({ source: chunks() });
  });
  await expect(harness.root).toHaveText('So far');
  await expect.poll(() => harness.errors()).toEqual([expect.stringContaining('the reason "error"')]);
});
