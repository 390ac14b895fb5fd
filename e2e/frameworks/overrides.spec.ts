import { expect, test } from './harness.ts';

const PARTS = {
  quote: ['> A quote that', ' grows\n> and **grows**.\n\n'],
  tag: ['<user-card name="Ada">\n\nA card that', ' grows\n\n- and grows\n\n</user-card>\n\n'],
  fence: ['```counter big\none', '\ntwo\n```\n\n'],
};

for (const fixtures of ['stable', 'inline'] as const) {
  test(`${fixtures} overrides see the host's context, and keep their state`, async ({ harness }) => {
    let text = 'A [link](https://example.com/a) and `code`.\n\n';
    await harness.open({ text, streaming: true, fixtures });
    const fixture = (name: string) => harness.root.locator(`[data-fixture=${name}]`);
    await expect(fixture('link')).toHaveAttribute('href', 'https://example.com/a');
    await expect(fixture('code')).toHaveText('code');

    for (const [name, [start, rest]] of Object.entries(PARTS)) {
      await harness.stream(text + start, { end: false });
      await fixture(name).getByRole('button').click();
      if (name === 'fence') await expect(fixture(name)).toHaveAttribute('data-detail', 'counter big true');
      text += start + rest;
    }
    await harness.stream(`${text}The end.`);

    await expect(harness.root.locator('[data-context="from the host"] > button')).toHaveText(['1', '1', '1']);
    await expect(fixture('quote').locator('strong')).toHaveText('grows');
    await expect(fixture('tag')).toHaveAttribute('data-detail', 'Ada');
    await expect(fixture('tag').locator('li')).toHaveText('and grows');
    await expect(fixture('fence')).toHaveAttribute('data-detail', 'counter big false');
    expect(await fixture('fence').locator('pre').textContent()).toBe('one\ntwo');
  });

  test(`${fixtures} overrides that wrap the default view keep its controls`, async ({ harness, page }) => {
    harness.allowConsole(/404/);
    await page.route('https://pictures.example/**', (route) => route.fulfill({ status: 404 }));
    const start = '![A cat](https://pictures.example/cat.png)\n\n| Name |\n|---|\n| Tea |\n';
    await harness.open({ text: start, streaming: true, fixtures, props: { imageOrigins: [] } });
    const table = harness.root.locator('[data-fixture=table]');
    await table.getByRole('button', { name: 'Full screen' }).click();
    await harness.stream(`${start}| [Milk](/milk) |\n`);
    await expect(page.getByRole('dialog').locator('[data-fixture=link]')).toHaveText('Milk');
    await page.keyboard.press('Escape');
    await expect(table.locator('td')).toHaveText(['Tea', 'Milk']);

    const image = harness.root.locator('[data-fixture=image]');
    await expect(image).toHaveCount(0);
    await harness.root.getByRole('button', { name: 'Load image' }).click();
    await expect(image).toHaveText('A catImage not available');
  });

  test(`${fixtures} overrides that throw are contained, and reach onError`, async ({ harness }) => {
    harness.allowConsole(/Broken override/);
    await harness.open({ text: '> Before\n\n', streaming: true, fixtures });
    await harness.root.getByRole('button').click();
    await harness.stream('> Before\n\n###### Broken\n\nAfter');
    await expect(harness.root.locator('button, p, h6')).toHaveText(['1', 'Before', 'Broken', 'After']);
    expect(new Set(await harness.errors())).toEqual(new Set(['Broken override']));
  });
}

test('an override that throws on the server does not take the page down', async ({ harness }) => {
  // React says that it renders the block again in the browser, Vue that the block differs from the server's, and
  // SvelteKit sends the page with an error status.
  harness.allowConsole(/Broken override|React error #419|hydration|status of 500/i);
  await harness.open({ text: 'Before\n\n###### Broken\n\nAfter', fixtures: 'stable' });
  await expect(harness.root.locator('p, h6')).toHaveText(['Before', 'Broken', 'After']);
});

for (const isServed of [false, true]) {
  test(`a ${isServed ? 'hydrated' : 'mounted'} block that gains its first override keeps all that the reader did`, async ({
    harness,
  }) => {
    const start = '<think>\nFirst `this`.\n</think>\n\n<details><summary>More</summary>\n\nSome chosen words and';
    await harness.open({ text: isServed ? start : '', streaming: true, fixtures: 'stable' });
    await harness.stream(start, { end: false });
    await harness.root.getByText('More').click();
    await harness.select('chosen', 'words');
    await harness.stream(`${start} [a link](/a), and more.`);
    await expect(harness.root.locator('[data-fixture=link]')).toBeVisible();
    await expect(harness.root.locator('p').last()).toHaveText('Some chosen words and a link, and more.');
    expect(await harness.selection()).toBe('chosen words');
  });
}

test('overrides come and go with their text, and leave nothing behind', async ({ harness }) => {
  await harness.open({ text: '`a` b [c](/c)\n\n> `d`', fixtures: 'stable' });
  for (const [text, shown] of [
    ['a `b` `c` d', 'a b c d'],
    ['> [e](/e)\n\n`f`', '0ef'],
    ['`g` '.repeat(100), 'g '.repeat(100)],
    ['Plain', 'Plain'],
  ]) {
    await harness.set({ text });
    await expect(harness.root).toHaveText(shown);
  }
  await expect(harness.root.locator('*')).toHaveCount(1);
});
