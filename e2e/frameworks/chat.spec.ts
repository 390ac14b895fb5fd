import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { ChatPage, test } from './chat-page.ts';
import { TITLE } from './endpoint.ts';
import { expect } from './harness.ts';

// One after another, so that they share one server.
test.describe.configure({ mode: 'default' });

const PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);
const paragraphs = (count: number) => 'More.\n\n'.repeat(count);

test('a reply goes on through a reload and in a second tab, and the thread sticks to its end', async ({
  chat,
  page,
  context,
  endpoint,
}) => {
  const reply = await endpoint.after(() => chat.send('Say <b>**this**</b>'));
  const otherOrigin = endpoint.origin.replace('127.0.0.1', 'localhost');
  reply.send({ content: `One ![far](${otherOrigin}/far.png)` });
  await expect(chat.questions).toHaveText(['Say <b>**this**</b>']);
  await expect(chat.answers).toContainText(['One']);
  await expect(page).toHaveURL(/\/chat\?c=\w+/);

  await page.reload();
  await expect(chat.status).toHaveText('Writing…');
  const other = new ChatPage(await context.newPage());
  await other.open(page.url());
  await page.bringToFront();
  const paragraph = await chat.answers.locator('p').first().elementHandle();
  reply.send({ content: `\n\n${paragraphs(40)}Two` });
  for (const tab of [chat, other]) await expect(tab.answers).toHaveText([/^One.*Two$/s]);
  await expect(chat.answers.locator('img')).toHaveCount(0);
  await expect.poll(() => chat.isAtEnd()).toBe(true);

  await chat.thread.hover();
  await page.mouse.wheel(0, -5000);
  await expect(chat.button('Jump to the end')).toBeVisible();
  reply.send({ content: `\n\n${paragraphs(5)}Three` }, 'stop');
  await expect(chat.button('Regenerate')).toBeAttached();
  expect(await chat.isAtEnd()).toBe(false);
  expect(await paragraph?.evaluate((element) => element.isConnected)).toBe(true);
  await chat.button('Jump to the end').click();
  await expect.poll(() => chat.isAtEnd()).toBe(true);
  for (const tab of [chat, other]) await expect(tab.conversations).toHaveText([TITLE]);

  (await endpoint.after(() => chat.send('Again'))).send({ content: 'Four' });
  await expect(other.answers).toHaveText([/Three$/, 'Four']);
  await other.button('Stop').click();
  await expect(chat.lastRow).toContainText('Stopped');
});

test('by keyboard alone: stop, regenerate, edit and walk the branches', async ({ chat, page, endpoint }) => {
  await expect(chat.field).toBeFocused();
  await page.keyboard.type('Hello');
  await chat.field.dispatchEvent('keydown', { key: 'Enter', isComposing: true });
  await page.keyboard.press('Shift+Enter');
  await page.keyboard.type('there');
  const first = await endpoint.after(() => page.keyboard.press('Enter'));
  expect(first.body).toMatchObject({ model: 'small', tools: [{}, {}], messages: [{ content: 'Hello\nthere' }] });
  first.send({ content: 'First **bo' });
  await expect(chat.answers).toHaveText(['First bo']);
  await Promise.all([once(first.response, 'close'), chat.activateByKeys(chat.button('Stop'), 'Tab')]);
  await expect(chat.lastRow).toContainText('Stopped');
  await expect(chat.answers.locator('strong')).toHaveText('bo');
  await expect(chat.field).toBeFocused();

  await chat.model.press('ArrowDown');
  const second = await endpoint.after(() => chat.activateByKeys(chat.button('Regenerate')));
  expect(second.body.model).toBe('large');
  second.send({ content: 'Second' }, 'length');
  await expect(chat.lastRow).toContainText(/Second.*2 \/ 2.*large.*Cut off/s);
  await chat.activateByKeys(chat.button('Previous version'));
  await expect(chat.answers).toHaveText(['First bo']);
  await expect(chat.button('Previous version')).toBeFocused();

  const editor = page.getByLabel('Edited message');
  await chat.activateByKeys(chat.button('Edit'));
  await expect(editor).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(chat.button('Edit')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(editor).toBeFocused();
  await page.keyboard.type(', you');
  (await endpoint.after(() => page.keyboard.press('Enter'))).send({ content: 'Third' }, 'stop');
  await expect(chat.questions).toHaveText(['Hello\nthere, you']);
  await expect(chat.answers).toHaveText(['Third']);
  await expect(chat.field).toBeFocused();

  await chat.activateByKeys(chat.button('Previous version'));
  await expect(chat.questions).toHaveText(['Hello\nthere']);
  await expect(chat.thread.locator('.versions')).toHaveText(['1 / 2', '1 / 2']);
  await expect(chat.answers).toHaveText(['First bo']);
  await chat.expectAccessible();
});

test('files are picked, pasted and dropped, and a refused message comes back', async ({ chat, page, harness }) => {
  harness.allowConsole(/status of 400/);
  await chat.model.selectOption('replay-agent');
  // As large as a phone's photo. A browser ignores what follows a picture's end.
  const photo = { name: 'photo.png', mimeType: 'image/png', buffer: Buffer.concat([PIXEL], 10_000_000) };
  await chat.drop({ name: 'setup.exe', type: 'application/x-msdownload', text: 'MZ' });
  await chat.paste({ name: '<i>*notes*.txt', type: 'text/plain', text: 'Some notes' });
  await expect(chat.chips).toHaveText(['setup.exe', '<i>*notes*.txt']);
  await expect(chat.button('Send')).toBeEnabled();
  await chat.pick(photo);
  await expect(chat.chips.locator('img')).toHaveJSProperty('naturalWidth', 1);
  await chat.send('Show me tables');
  await expect(chat.alert).toContainText('"setup.exe" has the type application/x-msdownload');
  await expect(chat.field).toHaveValue('Show me tables');
  await expect(chat.questions).toHaveCount(0);

  await chat.button('Remove setup.exe').click();
  await expect(chat.chips).toHaveText(['<i>*notes*.txt', 'photo.png']);
  await chat.button('Send').click();
  await expect(chat.title).toHaveText('Tables and prices');
  await page.reload();
  await expect(chat.answers.last()).toContainText('I was given <i>*notes*.txt (text) and photo.png (image/png).');
  await expect(chat.thread.getByRole('link', { name: 'photo.png' }).locator('img')).toHaveJSProperty('naturalWidth', 1);
  await expect(chat.model).toHaveValue('replay-agent');

  await chat.thread.getByText('Reasoning').click();
  await expect(chat.thread.locator('.reasoning strong')).toHaveText('tables');
  await chat.thread.getByText('Called findSample').click();
  await expect(chat.thread.getByRole('definition')).toContainText(['"topic": "tables"', 'Tables and prices']);
  await page.emulateMedia({ colorScheme: 'dark' });
  await chat.expectAccessible();
});

test('on a phone, conversations are opened, renamed, exported and deleted', async ({
  chat,
  page,
  endpoint,
  harness,
}) => {
  await page.setViewportSize({ width: 360, height: 640 });
  const drawer = page.getByRole('complementary');
  const inDrawer = async (act: () => Promise<unknown>) => {
    await expect(drawer).toBeHidden();
    await chat.button('Show conversations').click();
    await act();
  };
  (await endpoint.after(() => chat.send('w'.repeat(200)))).send({ content: 'First' }, 'stop');
  await expect(chat.title).toHaveText(TITLE);
  expect(await chat.thread.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
  const firstId = chat.id;

  await inDrawer(() => drawer.getByRole('link', { name: 'New chat' }).click());
  await expect(page.getByRole('heading', { name: 'What would you like to see?' })).toBeVisible();
  const second = await endpoint.after(() => chat.send('Another'));
  second.send({ content: 'Sec' });
  await expect(chat.answers).toHaveText(['Sec']);
  await expect.poll(() => chat.id).toMatch(/\w/);
  await page.goBack();
  await expect(chat.answers).toHaveText(['First']);
  second.send({ content: 'ond' });
  await page.goForward();
  await expect(chat.answers).toHaveText(['Second']);
  await inDrawer(async () => {
    await expect(chat.conversations).toHaveText(['Another', TITLE]);
    await chat.conversations.last().click();
  });
  await expect(chat.answers).toHaveText(['First']);

  await inDrawer(() => chat.conversations.last().focus());
  await chat.activateByKeys(chat.button(`Rename ${TITLE}`), 'Tab');
  await expect(drawer.getByLabel('Title', { exact: true })).toBeFocused();
  await page.keyboard.type(' <b>');
  await page.keyboard.press('Enter');
  const title = `${TITLE} <b>`;
  await expect(chat.title).toHaveText(title);
  await expect(drawer.getByRole('link', { name: title })).toBeFocused();
  const [saved] = await Promise.all([page.waitForEvent('download'), chat.button(`Export ${title}`).click()]);
  expect(JSON.parse(await readFile(await saved.path(), 'utf8'))).toMatchObject({ id: firstId, title });
  await chat.expectAccessible();
  // The open chat may hear of it, and look, before the router has left.
  harness.allowConsole(/status of 404/);
  page.once('dialog', (dialog) => dialog.accept());
  await chat.button(`Delete ${title}`).click();
  await expect(chat.conversations).toHaveText(['Another']);
  await expect(page).toHaveURL(/\/chat$/);
  await expect(chat.answers).toHaveCount(0);

  // Fifty more push it on to the second page.
  for (let count = 0; count < 50; count++) {
    const id = count.toString(16).padStart(32, 'a');
    const data = { id, model: 'replay', message: { id: `q${count}`, text: 'Filler' } };
    await page.evaluate(async (data) => {
      const post = (path: string, body: object) =>
        fetch(`/api/chat${path}`, {
          method: 'POST',
          headers: { 'content-type': 'application/json' },
          body: JSON.stringify(body),
        });
      await (await post(`/conversations/${data.id}/messages`, data)).body?.cancel();
      await post(`/runs/${data.id}/abort`, {});
    }, data);
  }
  await chat.open(page.url());
  await inDrawer(() => chat.button('Show more').click());
  await expect(chat.conversations).toHaveCount(51);
  await expect(chat.conversations.last()).toHaveText('Another');
});

test('a failed reply is retried, and a killed server loses no saved text', async ({
  chat,
  page,
  endpoint,
  harness,
}) => {
  (await endpoint.after(() => chat.send('Hello'))).response.writeHead(401).end('{}');
  await expect(chat.lastRow).toContainText('Failed');
  const reply = await endpoint.after(() => chat.button('Retry', chat.alert).click());
  reply.send({ content: 'So **far' });
  await expect(chat.answers).toHaveText(['So far']);
  await expect(chat.alert).toHaveCount(0);
  const saved = async () => (await page.request.get(`${endpoint.origin}/api/chat/conversations/${chat.id}`)).text();
  await expect.poll(saved).toContain('So **far');

  harness.allowConsole(/Failed to load resource/);
  await endpoint.app.kill();
  await expect(chat.status).toHaveText('Reconnecting…');
  await endpoint.app.start();
  await expect(chat.lastRow).toContainText('Interrupted');
  await page.reload();
  await expect(chat.answers.locator('strong')).toHaveText('far');
  (await endpoint.after(() => chat.button('Retry', chat.alert).click())).send({ content: 'Whole' }, 'stop');
  await expect(chat.lastRow).toContainText(/Whole.*3 \/ 3/s);
});

test('the replay models show sources, a picture and an approval, which are all back after a reload', async ({
  chat,
  page,
}) => {
  await chat.button('Answer with sources').click();
  await chat.button('Good answer').click();
  await chat.send('Paint a sunset');
  await expect(chat.answers).toHaveCount(2);
  await chat.send('Send Ada a postcard');
  const approval = page.getByRole('form', { name: 'Approval' });
  await expect(approval).toContainText('"to": "Ada"');
  await page.reload();
  await expect(page.getByRole('list', { name: 'Sources' }).getByRole('link')).toHaveText([/^CommonMark/, /^GitHub/]);
  await expect(chat.answers.first().locator('.rm-chip').first()).toHaveAccessibleName(/^Source 1: CommonMark/);
  await expect(chat.button('Rated as good. Take it back')).toBeVisible();
  await expect(chat.thread.locator('.files img')).toHaveJSProperty('naturalWidth', 152);
  await expect(approval.getByText('"to": "Ada"')).toBeVisible();
  await chat.expectAccessible();
  await chat.button('Approve').click();
  await expect(chat.answers.last()).toHaveText('The postcard is on its way.');
  await expect(chat.questions.last()).toHaveText('Approved "sendPostcard"');
});

test('a message that is typed ahead waits its turn, and a reply that was cut off goes on', async ({
  chat,
  page,
  endpoint,
}) => {
  const reply = await endpoint.after(() => chat.send('First'));
  for (const text of ['Second', 'Dropped']) await chat.field.fill(text).then(() => chat.field.press('Enter'));
  await chat.button('Remove Dropped').click();
  await expect(page.getByRole('article', { name: 'Queued message' })).toHaveText(['Second']);
  (await endpoint.after(async () => reply.send({ content: 'One' }, 'stop'))).send({ content: '**Two' }, 'length');
  (await endpoint.after(() => chat.button('Continue').click())).send({ content: ' halves**' }, 'stop');
  await expect(chat.answers.locator('strong')).toHaveText('Two halves');
  await expect(chat.questions).toHaveText(['First', 'Second']);
});
