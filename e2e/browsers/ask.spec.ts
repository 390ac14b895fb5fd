import { expect, test } from './tab.ts';

test('an answer goes on after a reload, and is aborted', async ({ tab, baseURL }) => {
  const length = async () => (await tab.texts('.answer .rillmark')).join('').length;
  const status = () => tab.texts('.ask [role="status"]');
  await tab.driver.goto(`${baseURL}/ask`);
  await tab.waitFor('.ask option', 3);
  await tab.run(() => {
    const select = document.querySelector('select');
    select.value = 'replay-slow';
    select.dispatchEvent(new Event('change', { bubbles: true }));
  });
  await tab.driver.click('.ask button:first-child');
  await expect.poll(length).toBeGreaterThan(0);
  const before = await length();

  await tab.driver.goto(`${baseURL}/ask?again`);
  await expect.poll(length).toBeGreaterThan(before);
  expect(await status()).toEqual(['Writing…']);
  await tab.driver.click('.ask button:last-child');
  await expect.poll(status).toEqual(['Aborted.']);
});
