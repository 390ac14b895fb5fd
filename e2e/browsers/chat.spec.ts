import { expect, test } from './tab.ts';

test('a chat goes on after a reload, and keeps its branches', async ({ tab, baseURL }) => {
  const length = async () => (await tab.texts('.message > .rillmark')).join('').length;
  const versions = async () => (await tab.texts('.versions')).map((text) => text.trim());
  await tab.driver.goto(`${baseURL}/chat`);
  await tab.waitFor('.composer option', 3);
  await tab.run(() => {
    const [select, field] = [document.querySelector('select'), document.querySelector('textarea')];
    select.value = 'replay-slow';
    select.dispatchEvent(new Event('change', { bubbles: true }));
    field.focus();
    document.execCommand('insertText', false, 'Give me the tour');
  });
  await tab.driver.press('Enter');
  await expect.poll(length).toBeGreaterThan(0);
  await expect.poll(() => tab.run(() => location.search)).toContain('?c=');
  const before = await length();

  await tab.driver.goto(`${await tab.run(() => location.href)}&again`);
  await expect.poll(length).toBeGreaterThan(before);
  await tab.driver.click('[data-icon="stop"]');
  await tab.waitFor('.ending');
  await tab.driver.click('[data-icon="regenerate"]');
  await tab.waitFor('.ending', 0);
  await expect.poll(length).toBeGreaterThan(0);
  await tab.driver.click('[data-icon="stop"]');
  await expect.poll(versions).toEqual(['2 / 2']);
  await tab.driver.click('[data-icon="previous"]');
  await expect.poll(versions).toEqual(['1 / 2']);
  await expect.poll(length).toBeGreaterThan(before);
});
