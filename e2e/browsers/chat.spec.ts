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

test('ghost text stands in view after a text that wraps and scrolls, and a click accepts it', async ({
  tab,
  baseURL,
}) => {
  const typed = `${'A line that is too long for the field of a phone, and so wraps.\n'.repeat(12)}Give me`;
  await tab.driver.goto(`${baseURL}/chat`);
  await tab.waitFor('.composer option', 3);
  await tab.driver.click('textarea');
  await tab.run((typed) => document.execCommand('insertText', false, typed), typed);
  await tab.waitFor('.ghost bdi');
  const [field, textarea, mirror, ghost] = await Promise.all(
    ['.field', 'textarea', '.mirror', '.ghost bdi'].map((selector) => tab.box(selector)),
  );
  expect(textarea.height).toBeGreaterThan(field.height);
  expect(mirror).toEqual(textarea);
  expect(ghost.top + ghost.height).toBeLessThanOrEqual(field.top + field.height);
  expect(textarea.top + textarea.height - ghost.top).toBeLessThan(2 * ghost.height);
  await tab.driver.click('.ghost bdi');
  await expect.poll(() => tab.run(() => document.querySelector('textarea').value)).toBe(`${typed} the tour`);
});
