import { expect, PlaygroundPage, test } from './playground.ts';

test.use({ reducedMotion: 'reduce' });

test('the draft outlasts a reload and a sample, and can be restored', async ({ playground, page }) => {
  await playground.open('Mine');
  await playground.append('!');
  expect(await playground.storedDraft()).toEqual({ version: 1, text: 'Mine!' });
  await page.reload();
  await expect(playground.preview).toHaveText('Mine!');

  await playground.samples.selectOption('Nested lists');
  await expect(playground.preview).toContainText('Lisbon');
  await playground.samples.selectOption('Your draft');
  await expect(playground.preview).toHaveText('Mine!');

  await playground.samples.selectOption('Nested lists');
  await playground.append('ab');
  await playground.button('Restore it').click();
  await expect(playground.preview).toHaveText('Mine!');
  expect(await playground.storedDraft()).toEqual({ version: 1, text: 'Mine!' });
});

test('two tabs share one draft', async ({ playground, context }) => {
  await playground.open('a');
  const other = new PlaygroundPage(await context.newPage());
  await other.open();
  await other.append('b');
  await expect(playground.preview).toHaveText('ab');
  await playground.append('c');
  await expect(other.preview).toHaveText('abc');
});

test('a draft of a later version is reported, and left as it is', async ({ playground }) => {
  await playground.store('{"version":2,"pages":["Mine"]}');
  await playground.open();
  await expect(playground.alert).toContainText('needs a newer playground');
  expect(await playground.storedDraft()).toEqual({ version: 2, pages: ['Mine'] });
});

test('full storage is reported, and editing goes on', async ({ playground, page }) => {
  await playground.open('a');
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await playground.append('bc');
  await expect(playground.alert).toContainText('a reload will lose it');
  await expect(playground.preview).toHaveText('abc');
});
