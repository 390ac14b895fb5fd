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
