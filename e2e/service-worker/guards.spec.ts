import { text } from 'node:stream/consumers';
import { ask, expect, expectChat, test } from './site.ts';

const SCRIPT = '<script>localStorage.hasRun = 1</script>';
const GIF = 'R0lGODlhAQABAIAAAAAAAP///ywAAAAAAQABAAACAUwAOw==';

test('an attachment is a picture or a download, and never a page', async ({ page, site }) => {
  const pages = { 'text/html': SCRIPT, 'image/svg+xml': `<svg xmlns="http://www.w3.org/2000/svg">${SCRIPT}</svg>` };
  const attachments = [
    ...Object.entries(pages).map(([mimeType, source]) => ({ mimeType, data: btoa(source) })),
    { mimeType: 'image/png', data: btoa(SCRIPT) },
    { mimeType: 'image/gif', data: GIF },
  ];
  await page.goto('/project/');
  await page.evaluate((attachments) => void window.app.chat.send('Look', { attachments }), attachments);
  await site.provider.answer('Seen.');
  await expectChat(page, 'idle', ['Look', 'Seen.']);
  await page.reload();
  await expectChat(page, 'idle', ['Look', 'Seen.']);
  const urls = await page.evaluate(() => window.app.chat.messages[0].attachments.map(({ url }) => url));

  const widthOf = async (src) => {
    const picture = Object.assign(new Image(), { src });
    await picture.decode();
    return picture.width;
  };
  expect(await page.evaluate(widthOf, urls[3])).toBe(1);
  const open = (url) => page.evaluate((url) => location.assign(url), url);
  for (const [index, source] of Object.values(pages).entries()) {
    const [download] = await Promise.all([page.waitForEvent('download'), open(urls[index])]);
    expect(await text(await download.createReadStream())).toBe(source);
  }
  await Promise.all([page.waitForURL(urls[2]), open(urls[2])]);
  expect(await page.evaluate(() => [document.contentType, origin])).toEqual(['image/png', 'null']);
  await page.goto('/blank');
  expect(await page.evaluate(() => localStorage.hasRun)).toBeUndefined();
});

test("another site's forms and links are refused, with or without a referrer", async ({ page, context, site }) => {
  await page.goto('/project/');
  await ask(page, 'Tea?');
  await site.provider.answer('Yes.');
  await expectChat(page, 'idle', ['Tea?', 'Yes.']);

  const other = await context.newPage();
  const address = `${site.origin}/project/api/chat/conversations/tea`;
  const form = `<form method="post" enctype="text/plain" action="${address}/delete"><button id="go">Go</button></form>`;
  const otherSite = site.origin.replace('127.0.0.1', 'localhost');
  for (const [origin, markup, status] of [
    [otherSite, form, 403],
    [otherSite, `<a id="go" href="${address}">Go</a>`, 403],
    [otherSite, `<a id="go" href="${address}/export" rel="noreferrer">Go</a>`, 403],
    [site.origin, form, 415],
  ]) {
    site.files.set('/lure', markup);
    await other.goto(`${origin}/lure`);
    const [response] = await Promise.all([other.waitForResponse(/api\/chat/), other.click('#go')]);
    expect([response.status(), response.fromServiceWorker()], markup).toEqual([status, true]);
    await other.waitForURL(response.url());
  }
  await page.reload();
  await expectChat(page, 'idle', ['Tea?', 'Yes.']);
});
