import { once } from 'node:events';
import { expect, type Page, test } from '@playwright/test';
import { getSample } from '@rillmark/samples';
import { ChatPage } from '../frameworks/chat-page.ts';
import { startEndpoint } from '../frameworks/endpoint.ts';
import { HarnessPage } from '../frameworks/harness.ts';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const answers = (page: Page) => page.getByRole('article', { name: 'Assistant' });

/** Waits for hydration too: only then does typing enable the button. */
async function openChat(page: Page, origin = '') {
  await page.goto(`${origin}/ai-sdk`);
  await expect(async () => {
    await page.getByLabel('Message').pressSequentially('a');
    expect(await button(page, 'Send').isEnabled()).toBe(true);
  }).toPass();
}

async function ask(page: Page, text: string) {
  await page.getByLabel('Message').fill(text);
  await button(page, 'Send').click();
}

test('the replay models reason, call a tool and answer over two turns', async ({ page }) => {
  await openChat(page);
  await page.getByLabel('Model').selectOption('replay-agent');
  await ask(page, 'Show me **tables**');
  await expect(page.getByRole('article', { name: 'You' }).locator('strong')).toHaveText('tables');
  const first = answers(page).first();
  await expect(first.locator('.reasoning strong')).toHaveText('tables');
  await expect(first.locator('.tool summary')).toHaveText('Called findSample');
  await expect(first.getByRole('table')).toHaveCount(2);
  await expect(button(page, 'Regenerate')).toBeVisible();
  const table = await first.getByRole('table').first().elementHandle();

  await page.getByLabel('Model').selectOption('replay');
  await ask(page, 'Now some lists');
  const second = answers(page).nth(1);
  await expect(second).toContainText("I'll adjust the pace!");
  await expect(second.locator('header')).toHaveText('replay');
  await expect(second.locator('.reasoning, .tool')).toHaveCount(0);
  expect(await table?.evaluate((element) => element.isConnected)).toBe(true);
});

test("the source prop reads the AI SDK's own stream, without its reasoning and its tool call", async ({ page }) => {
  const harness = new HarnessPage(page);
  await harness.open();
  await page.evaluate(() => {
    const messages = [{ id: '1', role: 'user', parts: [{ type: 'text', text: 'Show me tables' }] }];
    const body = JSON.stringify({ model: 'replay-agent', messages });
    const source = fetch('/api/chat', { method: 'POST', headers: { 'content-type': 'application/json' }, body });
    return window.harness.set({ source });
  });
  await expect(harness.root.getByRole('table')).toHaveCount(2);
  await expect(harness.root).toHaveAttribute('aria-busy', 'false');
  const streamed = await harness.root.textContent();
  await harness.set({ source: null, text: getSample('tables').text });
  expect(streamed).toBe(await harness.root.textContent());
  expect(await harness.errors()).toEqual([]);
});

test('the route refuses what is not a chat', async ({ request, baseURL }) => {
  const messages = (part: object) => [{ id: '1', role: 'user', parts: [part] }];
  const file = { type: 'file', mediaType: 'image/png', url: `${baseURL}/image.png` };
  for (const [data, reason] of [
    ['text', 'must be JSON'],
    [{ model: 'other', messages: messages({ type: 'text', text: 'Hi' }) }, 'models on offer'],
    [{ model: 'replay', messages: [] }, 'list of chat messages'],
    [{ model: 'replay', messages: messages(file) }, 'no files'],
  ] as const) {
    const response = await request.post('/api/chat', { data });
    expect([response.status(), await response.text()]).toEqual([400, expect.stringContaining(reason)]);
  }
});

test("CHAT_TOOLS=off offers the endpoint no tools, here and in the kit's chat", async ({ page }) => {
  const endpoint = await startEndpoint('react', { CHAT_TOOLS: 'off' });
  try {
    await openChat(page, endpoint.origin);
    expect((await endpoint.after(() => ask(page, 'Hello'))).body).not.toHaveProperty('tools');
    const chat = new ChatPage(page);
    await chat.open(`${endpoint.origin}/chat`);
    expect((await endpoint.after(() => chat.send('Hello'))).body).not.toHaveProperty('tools');
  } finally {
    await endpoint.stop();
  }
});

test.describe('on an OpenAI-compatible endpoint', () => {
  test.describe.configure({ mode: 'default' });
  let endpoint: Awaited<ReturnType<typeof startEndpoint>>;
  test.beforeAll(async () => {
    endpoint = await startEndpoint('react');
  });
  test.afterAll(() => endpoint.stop());
  test.beforeEach(({ page }) => openChat(page, endpoint.origin));

  test('reasoning, a tool call and half-written Markdown are shown as they come', async ({ page }) => {
    const first = await endpoint.after(() => ask(page, 'Hello'));
    expect([first.body.model, first.authorization]).toEqual(['small', 'Bearer test-key']);
    first.send({ reasoning_content: 'I need a *sam' });
    await expect(answers(page).locator('.reasoning em')).toHaveText('sam');

    const call = { index: 0, id: 'call-1', function: { name: 'findSample', arguments: '{"topic":"cjk"}' } };
    const second = await endpoint.after(() => first.send({ tool_calls: [call] }, 'tool_calls'));
    expect(second.body.messages.at(-1)).toMatchObject({ role: 'tool', content: expect.stringContaining('缓存') });
    second.send({ content: 'It is **fou' });
    await expect(answers(page).locator('strong')).toHaveText('fou');
    second.send({ content: 'nd**.' }, 'stop');
    await expect(answers(page)).toContainText('It is found.');
  });

  test('stop keeps the text and closes the request; regenerate asks the chosen model', async ({ page }) => {
    const first = await endpoint.after(() => ask(page, 'Hello'));
    first.send({ content: 'First **att' });
    await expect(answers(page)).toContainText('First att');
    await Promise.all([once(first.response, 'close'), button(page, 'Stop').click()]);
    await expect(button(page, 'Regenerate')).toBeVisible();
    await expect(answers(page).locator('strong')).toHaveText('att');

    await page.getByLabel('Model').selectOption('large');
    const second = await endpoint.after(() => button(page, 'Regenerate').click());
    expect(second.body).toMatchObject({ model: 'large', messages: [{ role: 'user', content: 'Hello' }] });
    second.send({ content: 'Second' }, 'stop');
    await expect(answers(page)).toHaveText(['largeSecond']);

    const third = await endpoint.after(() => ask(page, 'More'));
    expect(third.body.messages.map(({ content }) => content)).toEqual(['Hello', 'Second', 'More']);
  });

  test("an HTTP error is named without the endpoint's own words, and can be retried", async ({ page }) => {
    const refused = await endpoint.after(() => ask(page, 'Hello'));
    refused.response.writeHead(401).end('{"error":{"message":"Wrong key test-key"}}');
    await expect(page.locator('.failure')).toHaveText('The endpoint answered with HTTP 401.');

    (await endpoint.after(() => button(page, 'Regenerate').click())).send({ content: 'Hi there' }, 'stop');
    await expect(answers(page)).toContainText('Hi there');
    await expect(page.locator('.failure')).toHaveCount(0);
  });

  test('a dropped connection keeps the text so far', async ({ page }) => {
    const completion = await endpoint.after(() => ask(page, 'Hello'));
    completion.send({ content: 'So far' });
    await expect(answers(page)).toContainText('So far');
    completion.response.destroy();
    await expect(page.locator('.failure')).toBeVisible();
    await expect(answers(page)).toContainText('So far');
  });
});
