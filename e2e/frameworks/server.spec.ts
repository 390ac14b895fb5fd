import { getSample } from '@rillmark/samples';
import { expect, test, withAndWithoutOverrides } from './harness.ts';

const { text } = getSample('tour');

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false });

  test('the content is there, with its overrides', async ({ harness, page }) => {
    await page.goto(harness.url({ text: `> Quoted\n\n${text}\n\nStill **wri`, streaming: true, fixtures: 'stable' }));
    await expect(harness.root.getByRole('heading', { name: 'How it works' })).toBeVisible();
    await expect(harness.root.locator('table')).toBeVisible();
    await expect(harness.root.locator('strong').last()).toHaveText('wri');
    await expect(harness.root.locator('[data-fixture=quote]').first()).toHaveAttribute('data-context', 'from the host');
  });
});

withAndWithoutOverrides(() => {
  for (const [name, length] of [
    ['a finished text', text.length],
    ['a text that stops in bold', text.indexOf('bucket**')],
    ['a text that stops in a fence', text.indexOf('private last')],
    ['a text that stops in a table', text.lastIndexOf('|') - 4],
  ] as const) {
    test(`${name} hydrates in place, and streams on`, async ({ harness, page }) => {
      await page.addInitScript(() => {
        // Notes the elements as the HTML parser makes them, before any framework can replace them.
        new MutationObserver((_, observer) => {
          const strong = document.querySelector('.rillmark strong');
          if (!strong) return;
          Object.assign(strong, { isFromServer: !window.harness });
          observer.disconnect();
        }).observe(document, { childList: true, subtree: true });
      });
      await harness.open({ text: text.slice(0, length), streaming: length < text.length, props: { idPrefix: 'id-' } });
      await page.evaluate(() => window.harness.mountReference());
      await harness.stream(text, { step: 100 });
      await expect(harness.root.locator('strong').first()).toHaveJSProperty('isFromServer', true);
      const [shown, reference] = await page.evaluate(() => [
        window.harness.outline(0),
        window.harness.outline('reference'),
      ]);
      expect(shown).toBe(reference);
      expect(harness.consoleProblems).toEqual([]);
    });
  }

  test('HTML that a browser would rebuild hydrates without a warning', async ({ harness, page }) => {
    const text = [
      '<table>stray<tr><td>cell</table>',
      '<li>no list</li>',
      '<ul>no item</ul>',
      'A <b><div>block</div></b> in a line, <a href="/a">a [link](/b) in a link</a>, a&#13;return and <card open>a tag</card>.',
      '<pre>\n\nafter a newline</pre>',
    ].join('\n\n');
    await harness.open({ text, props: { tags: { card: { attributes: ['open'] } } } });
    await page.evaluate(() => window.harness.mountReference());
    const [shown, reference] = await page.evaluate(() => [
      window.harness.outline(0),
      window.harness.outline('reference'),
    ]);
    expect(shown).toBe(reference);
    expect(harness.consoleProblems).toEqual([]);
  });
});

test('footnotes of two messages have distinct ids, which hydration keeps', async ({ harness }) => {
  await harness.open({ text: 'A claim.[^1]\n\n[^1]: Its source.', messages: 2 });
  await harness.set({ text: 'A claim.[^1] Another.[^2]\n\n[^1]: Its source.\n[^2]: A second source.' });
  const targets = (id: number) =>
    harness
      .message(id)
      .locator('sup a')
      .evaluateAll((links) =>
        links.map((link) => {
          const note = document.getElementById(decodeURIComponent((link as HTMLAnchorElement).hash.slice(1)));
          return note?.closest('article')?.dataset.message;
        }),
      );
  expect(await targets(0)).toEqual(['0', '0']);
  expect(await targets(1)).toEqual(['1']);
});
