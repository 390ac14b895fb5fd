import { test } from './chat-page.ts';
import { expect } from './harness.ts';

test('ghost text is accepted by Tab or a click, and goes with Escape or the caret', async ({
  chat,
  page,
  context,
  endpoint,
}) => {
  const { keyboard } = page;
  const ghost = page.locator('.ghost bdi');
  await chat.model.selectOption('replay');
  await chat.field.fill('Give me');
  await expect(ghost).toHaveText('the tour');
  await expect(page.locator('.composer').getByRole('status')).toContainText('Suggestion: the tour');
  await chat.expectAccessible();
  await keyboard.press('Tab');
  await expect(chat.field).toHaveValue('Give me the tour');
  await expect(ghost).toHaveCount(0);
  await keyboard.press('Tab');
  await expect(chat.button('Attach files')).toBeFocused();

  for (const [index, key] of ['Escape', 'ArrowLeft', 'Shift+Tab'].entries()) {
    await chat.field.fill(`${index}. Draw`);
    await expect(ghost).toHaveText('a diagram');
    await keyboard.press(key);
    await expect(ghost).toHaveCount(0);
    await expect(chat.field).toHaveValue(`${index}. Draw`);
  }
  await expect(chat.field).not.toBeFocused();

  // The first request is for the composed text, although the composition outlasts the pause that starts one.
  await chat.model.selectOption('large');
  await chat.field.fill('');
  await page.clock.install();
  const inputMethod = await context.newCDPSession(page);
  const asked = await endpoint.after(async () => {
    await inputMethod.send('Input.imeSetComposition', { text: 'にほんご', selectionStart: 4, selectionEnd: 4 });
    await page.clock.runFor(1000);
    await inputMethod.send('Input.insertText', { text: '日本語で' });
  }, 'suggestion');
  expect(asked.body).toMatchObject({ model: 'large', messages: [{}, { content: '日本語で' }] });
  asked.send({ content: '<b>**書く**' }, 'stop');
  await expect(ghost).toHaveText('<b>**書く**');
  await chat.button('Accept Tab').click();
  await expect(chat.field).toHaveValue('日本語で<b>**書く**');
  await expect(chat.field).toBeFocused();
});
