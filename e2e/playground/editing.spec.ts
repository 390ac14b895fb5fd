import { expect, test } from './playground.ts';

test('typing shows in the preview, the tree and the HTML', async ({ playground }) => {
  await playground.open('# Title\n\n');
  await playground.append('**bold**');
  await expect(playground.preview.locator('strong')).toHaveText('bold');
  await expect(await playground.showTab('Tree')).toContainText('heading depth=1 @1:1');
  await expect(await playground.showTab('HTML')).toContainText('<strong>bold</strong></p>');
});

test('the preview follows the cursor, and a click in it moves the cursor', async ({ playground, page }) => {
  const paragraphs = Array.from({ length: 60 }, (_, index) => `Paragraph ${index + 1}.\n\n`).join('');
  await playground.open(`${paragraphs}- one\n- two\n\n| a |\n|---|\n| last |`);
  await playground.append('');
  await expect(playground.current).toHaveText('last');
  await expect(playground.current).toBeInViewport();
  for (let line = 0; line < 4; line++) await page.keyboard.press('ArrowUp');
  await expect(playground.current).toHaveText('two');

  await playground.preview.getByText('Paragraph 3.').click();
  await expect(playground.cursorLine).toHaveText('5');
  await page.keyboard.type('My ');
  await expect(playground.current).toHaveText('My Paragraph 3.');
});

test('options and plugins take effect, outlast a reload, and can be reset', async ({ playground, page }) => {
  const { preview } = playground;
  await playground.open('==a== $x$ ~~b~~ <kbd>c</kbd>\n\n```js\nlet d\n```');
  await playground.button('Options').click();
  for (const [name, selector] of [
    ['KaTeX', '.katex'],
    ['Shiki', '[style*="--rm-light"]'],
    ['Single dollars', '.math-inline'],
    ['Copy and download', 'button'],
  ]) {
    await expect(preview.locator(selector).first()).toBeAttached();
    await playground.option(name).uncheck();
    await expect(preview.locator(selector)).toHaveCount(0);
  }
  await playground.option('Highlight').check();
  await playground.option('Raw HTML').selectOption('escape');
  await playground.option('Dialect').selectOption('commonmark');
  await expect(preview.locator('p')).toHaveText('a $x$ ~~b~~ <kbd>c</kbd>');

  await page.reload();
  await expect(preview.locator('mark')).toHaveText('a');
  await playground.button('Options').click();
  await playground.button('Reset').click();
  await expect(preview.locator('del')).toHaveText('b');
  await expect(preview.locator('mark')).toHaveCount(0);
  await page.keyboard.press('Escape');
  await expect(playground.button('Options')).toBeFocused();
});

test('a half-typed formula or diagram raises no alert', async ({ playground }) => {
  await playground.open('$\\frac{1}{$\n\n```mermaid\nflowchart LR\n  A --> ((\n```\n\n```nosuch\nx\n```');
  await expect(playground.preview.locator('.rm-error').last()).toBeVisible();
  await expect(playground.alert).toHaveCount(0);
});

test('a Monaco fence streams, then unlocks and keeps its edits', async ({ playground, page }) => {
  const text = '```monaco python\nfirst = 1\nsecond = 2\n```\n\nThe end.';
  const fence = playground.preview.locator('.monaco-fence');
  const lines = fence.locator('.view-lines');
  await playground.open(text);
  await playground.scrubber.fill(String(text.indexOf('ond')));
  await expect(fence).toContainText('Streaming…');
  await expect(lines).toHaveText('first = 1sec');

  await playground.scrubber.fill(String(text.indexOf('end')));
  await expect(fence).toContainText('Editable');
  await lines.getByText('second').click();
  await page.keyboard.press('End');
  await page.keyboard.type('3');
  await playground.button('Finish').click();
  await expect(playground.preview).toContainText('The end.');
  await expect(lines).toHaveText('first = 1second = 23');
});

test('a Monaco fence gets its editor only once it is seen', async ({ playground }) => {
  await playground.open('```monaco\nx\n```\n\n'.repeat(200));
  const fences = playground.preview.locator('.monaco-fence');
  await expect(fences.first().locator('.view-lines')).toHaveText('x');
  await expect(fences.last().locator('.monaco-editor')).toHaveCount(0);
  await fences.last().scrollIntoViewIfNeeded();
  await expect(fences.last().locator('.view-lines')).toHaveText('x');
});
