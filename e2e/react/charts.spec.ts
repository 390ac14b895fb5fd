import { expect, test } from '../frameworks/harness.ts';

const fence = (specification: object) => `~~~vega-lite\n${JSON.stringify(specification)}\n~~~`;

test('a chart and the plugins run under a CSP, and preloaded colours hydrate', async ({ harness, page }) => {
  const response = await page.goto('/charts');
  expect(response?.headers()['content-security-policy']).toContain("script-src 'self' 'unsafe-inline';");
  expect(await response?.text()).toContain('--rm-light');

  const picture = decodeURIComponent((await page.getByRole('img', { name: 'Chart' }).getAttribute('src')) ?? '');
  // The labels come from an expression, so the interpreter has run.
  expect(picture).toContain('>Q4</text>');
  expect(picture.match(/aria-roledescription="bar"/g)).toHaveLength(4);
  await page.locator('.rm-diagram').scrollIntoViewIfNeeded();
  await expect(page.locator('.rm-diagram-view > svg')).toBeVisible();
  expect(harness.consoleProblems).toEqual([]);
});

test('a chart loads nothing and runs nothing', async ({ page }) => {
  const requests: string[] = [];
  await page.route('**/probe*', (route) => {
    requests.push(route.request().url());
    return route.fulfill({ json: [] });
  });
  await page.goto('/charts');
  await expect(page.getByRole('img', { name: 'Chart' })).toBeVisible();

  const data = { values: [{ picture: '/probe.png' }] };
  const specifications = [
    { data: { url: '/probe.json' }, mark: 'point' },
    { data, mark: 'image', encoding: { url: { field: 'picture' } } },
    { data, mark: 'point', transform: [{ calculate: 'fetch("/probe")', as: 'result' }] },
  ];
  await page.getByRole('textbox').fill(specifications.map(fence).join('\n\n'));
  await expect(page.getByRole('note')).toHaveText([/may not load/, /may not load/, /Unrecognized function: fetch/]);
  await expect(page.locator('.rillmark pre')).toHaveCount(3);
  expect(requests).toEqual([]);
});
