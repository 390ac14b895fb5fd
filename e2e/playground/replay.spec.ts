import { expect, test } from './playground.ts';

test('a first visit plays the tour to its end, with all three plugins', async ({ playground, page }) => {
  await playground.open();
  await page.getByLabel('Speed').selectOption('30000');
  await expect(playground.button('Replay')).toBeVisible();
  await expect(playground.preview.getByText('Would you like a version')).toBeInViewport();
  await expect(playground.preview.locator('.katex-display')).toBeAttached();
  await expect(playground.preview.locator('[style*="--rm-light"]').first()).toBeAttached();
  await expect(playground.preview.locator('.rm-diagram-view > svg')).toBeAttached();
  await expect(page.locator('.cost')).toHaveText(/\d ms per update/);
  expect(await playground.storedDraft()).toBeNull();
});

test('the scrubber shows any prefix, and a step adds one chunk', async ({ playground, page }) => {
  await playground.open('Some **bold words** and [a link](#top).');
  await playground.scrubber.fill('9');
  await expect(playground.preview.locator('strong')).toHaveText('bo');
  await expect(playground.preview).toHaveAttribute('aria-busy', 'true');
  await expect(playground.source.locator('.unsent').first()).toHaveText(/^ld/);

  await page.getByRole('combobox', { name: 'Chunk' }).selectOption('8');
  await playground.button('Next chunk').click();
  await expect(playground.scrubber).toHaveValue('17');
  await expect(playground.preview).toHaveText('Some bold words');
  await expect(await playground.showTab('Tree')).toContainText('strong pending');

  await playground.showTab('Preview');
  await playground.button('Finish').click();
  await expect(playground.preview).toHaveText('Some bold words and a link.');
  await expect(playground.preview).toHaveAttribute('aria-busy', 'false');
});

test('a replay keeps its pace, pauses and resumes', async ({ playground, page }) => {
  await page.clock.install();
  await playground.open('word '.repeat(100));
  await page.getByLabel('Speed').selectOption('10');
  await page.getByRole('combobox', { name: 'Chunk' }).selectOption('16');
  await page.clock.pauseAt(Date.now() + 3_600_000);

  await playground.button('Replay').click();
  await expect(playground.scrubber).toHaveValue('16');
  await page.clock.runFor(1700);
  await expect(playground.scrubber).toHaveValue('32');
  await playground.button('Pause').click();
  await page.clock.runFor(5000);
  await expect(playground.scrubber).toHaveValue('32');
  await playground.button('Resume').click();
  await expect(playground.scrubber).toHaveValue('48');
});

// With the real clock: Monaco measures typing with performance entries, which the fake one does not keep.
test('an edit ends a replay', async ({ playground, page }) => {
  await playground.open('word '.repeat(400));
  await page.getByLabel('Speed').selectOption('10');
  await playground.button('Replay').click();
  await expect(playground.button('Pause')).toBeVisible();
  await playground.append('!');
  await expect(playground.scrubber).toHaveValue('2001');
  await expect(playground.button('Replay')).toBeVisible();
});
