import { once } from 'node:events';
import { ChatPage, test } from './chat-page.ts';
import { expect } from './harness.ts';

test.describe.configure({ mode: 'default' });

// The page makes up a new conversation's id, which the server does not know at first.
test.beforeEach(({ harness }) => harness.allowConsole(/status of 404/));

test('an approval waits through a restart of the server, and is given in a second tab', async ({
  chat,
  page,
  context,
  endpoint,
}) => {
  await page.getByRole('link', { name: 'Agent' }).click();
  await expect(chat.title).toHaveText('Agent');
  await chat.model.selectOption('replay');
  await chat.button('Compare prices in tables').click();
  await expect(chat.status).toHaveText('Waiting for approval');
  await expect(chat.thread).toContainText(/research.*Called findSample.*closest sample is Tables and prices/s);
  await expect(page).toHaveURL(/\/agent\?c=agent-\w+$/);
  await chat.expectAccessible();

  await endpoint.app.kill();
  await endpoint.app.start();
  await page.reload();
  await expect(chat.button('Approve')).toBeVisible();
  const other = new ChatPage(await context.newPage());
  await other.open(`${endpoint.origin}/chat`);
  await other.conversations.click();
  await other.button('Approve').click();
  await page.bringToFront();
  await expect(chat.questions).toHaveText(['Compare prices in tables', 'Approved "write"']);
  await expect(chat.nodes).toHaveText(['research', 'write']);
  await expect(chat.answers.last().getByRole('table').first()).toBeVisible();
  await expect(chat.button('Approve')).toHaveCount(0);
});

test("on the endpoint's model, a task fails, is retried and denied, and the next is stopped", async ({
  page,
  endpoint,
}) => {
  const agent = new ChatPage(page);
  await agent.open(`${endpoint.origin}/agent`);
  (await endpoint.after(() => agent.send('Hello'))).response.writeHead(401).end('{}');
  const research = await endpoint.after(() => agent.button('Retry', agent.alert).click());
  expect(research.body).toMatchObject({ model: 'small', tools: [{}] });
  research.send({ content: 'Findings' });
  await expect(agent.status).toHaveText('Running research…');
  research.send({}, 'stop');
  await page.getByLabel('Reason').fill('Too <b>short');
  await page.keyboard.press('Enter');
  await expect(agent.questions).toHaveText(['Hello', 'Denied "write": Too <b>short']);
  await expect(agent.button('Approve')).toHaveCount(0);
  await expect(agent.field).toBeFocused();

  await page.getByRole('link', { name: 'New task' }).click();
  await expect(agent.questions).toHaveCount(0);
  const next = await endpoint.after(() => agent.send('Again'));
  next.send({ content: 'So far' });
  await expect(agent.answers).toHaveText(['So far']);
  await Promise.all([once(next.response, 'close'), agent.button('Stop').click()]);
  await expect(agent.lastRow).toContainText('Stopped');
});
