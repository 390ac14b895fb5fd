import { createServer } from 'node:http';
import { fileToAttachment } from '@rillmark/chat';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { listen } from './support/servers.ts';
import { createSite, refusalOf } from './support/site.ts';
import { answerWith, contentsOf, openChat, promptOf, reloaded } from './support/talk.ts';

const PHOTO = { mimeType: 'image/png', name: 'cat.png', data: 'AQID' };
const PDF = { mimeType: 'application/pdf', name: 'bill.pdf', data: 'BAUG' };
const sized = (name: string, size: number, type = 'image/jpeg') =>
  fileToAttachment(new File([Buffer.alloc(size, 'abcdefg')], name, { type }));

const filesIn = ({ options }) =>
  options.prompt
    .flatMap(({ content }) => content)
    .flatMap(({ type, filename, mediaType, data }) =>
      type === 'file' ? [[filename, mediaType, Buffer.from(data.data).toString('base64')]] : [],
    );
const expected = (...files) => files.map(({ name, mimeType, data }) => [name, mimeType, data]);

test('several go through send, regenerate, edit and later turns, and are uploaded once', async () => {
  const site = createSite();
  const bodies = [];
  const fetch = (url, init) => bodies.push(init.body ?? '') && site.fetch(url, init);
  const chat = openChat({ fetch });
  const ask = async (ended) => filesIn(await answerWith(site.fast, ended, 'A'));
  const both = expected(PHOTO, PDF);
  expect(await ask(chat.send('', { attachments: [PHOTO, PDF] }))).toEqual(both);
  expect(chat.messages[0].attachments[0]).toEqual({
    mimeType: 'image/png',
    name: 'cat.png',
    url: 'data:image/png;base64,AQID',
  });
  expect(await ask(chat.regenerate())).toEqual(both);
  expect(await ask(chat.edit(chat.messages[0].id, 'Edited'))).toEqual(both);
  expect(await ask(chat.send('Next'))).toEqual(both);

  const again = await reloaded({ fetch }, chat.id);
  const [{ id, attachments }] = again.messages;
  expect(await (await site.fetch(attachments[1].url)).bytes()).toEqual(Uint8Array.of(4, 5, 6));
  expect(await ask(again.edit(id, 'Fewer', { attachments: attachments.slice(1) }))).toEqual(expected(PDF));
  expect(await ask(again.edit(id, 'None', { attachments: [] }))).toEqual([]);
  expect(bodies.filter((body) => body.includes(PDF.data))).toHaveLength(1);
});

test('an optimistic message shows its own, and can get others when it is sent', async () => {
  const site = createSite();
  const chat = openChat(site);
  const first = chat.optimistic('', { attachments: [PHOTO] });
  expect(chat.messages).toMatchObject([{ optimistic: true, attachments: [{ name: 'cat.png' }] }]);
  expect(filesIn(await answerWith(site.fast, first.send(), 'A'))).toEqual(expected(PHOTO));
  const call = await answerWith(site.fast, chat.optimistic('Later').send({ attachments: [PDF] }), 'A');
  expect(filesIn(call)).toEqual(expected(PHOTO, PDF));
});

test('a photo of 12 MB and a PDF of 10 MB fit the default limit together', async () => {
  const site = createSite();
  const attachments = [await sized('photo.jpg', 12_000_001), await sized('report.pdf', 10_000_000, 'application/pdf')];
  const call = await answerWith(site.fast, openChat(site).send('Q', { attachments }), 'A');
  expect(Buffer.alloc(12_000_001, 'abcdefg').equals(call.options.prompt[0].content[0].data.data)).toBe(true);
});

test.each([
  [
    'a wrong type',
    [{ ...PHOTO, mimeType: 'image/heic', name: 'cat.heic' }],
    'bad-request',
    /"cat.heic" has the type image\/heic.*image\/png/,
  ],
  ['a type that is none', [{ ...PHOTO, mimeType: 'image/png\r\nx: y' }], 'bad-request', /"cat.png" has no type/],
  ['an empty file', [PHOTO, { ...PDF, data: '' }], 'bad-request', /"bill.pdf" is empty/],
  ['broken base64', [{ ...PDF, data: '%%' }], 'bad-request', /"bill.pdf" is not in base64/],
  ['too much together', [PHOTO, PHOTO, PDF], 'too-large', /"bill.pdf" \(3 bytes\) is too large.*8 bytes together/],
  ['too many', Array(11).fill(PHOTO), 'too-large', /10 attachments, not 11/],
  [
    'an address',
    [{ mimeType: 'image/png', name: 'a.png', url: 'https://files.test/a' }],
    'bad-request',
    /"a.png".*no addresses/,
  ],
])('%s is refused by name, and the text stays', async (_, attachments, code, message) => {
  const site = createSite({ limits: { attachmentBytes: 8 } });
  const chat = openChat(site);
  await chat.send('Typed', { attachments });
  expect(chat.error).toMatchObject({ code, message: expect.stringMatching(message) });
  expect([contentsOf(chat), site.fast.calls]).toEqual([['Typed'], []]);
  expect((await reloaded(site, chat.id)).messages).toEqual([]);
  await answerWith(site.fast, chat.edit(chat.messages[0].id, 'Typed', { attachments: [] }), 'A');
  expect(chat.branches(chat.messages[0].id)).toHaveLength(1);
});

test('a file that is far too large is refused by name before it is uploaded', async () => {
  const site = createSite({ limits: { attachmentBytes: 1_000_000 } });
  const fetch = vi.fn(site.fetch);
  const chat = openChat({ fetch });
  await chat.send('Typed', { attachments: [await sized('film.jpg', 3_000_000)] });
  expect(chat.error.message).toBe(`"film.jpg" (3 MB) is too large. A message's attachments can have 1 MB together`);
  expect(fetch.mock.calls.map(([, { body }]) => body.length < 200)).toEqual([true]);
});

test('the room for attachments is no room for text, or for values', async () => {
  const site = createSite({ limits: { bodyBytes: 1000 } });
  for (const body of [
    { message: { text: 'x'.repeat(1001) } },
    { message: { text: 'Q' }, more: Array(2000).fill({}) },
  ]) {
    expect(await refusalOf(site.post('/conversations/c/messages', body))).toMatchObject({ status: 413 });
  }
});

test.each([
  ['UTF-8 with a mark', Buffer.from('\ufeffa;é €')],
  ['UTF-16', Buffer.from('\ufeffa;é €', 'utf16le')],
  ['UTF-16, high byte first', Buffer.from('\ufeffa;é €', 'utf16le').swap16()],
  ['Windows-1252', Buffer.from('a;\xe9 \x80', 'latin1')],
])('a spreadsheet saved as %s reaches the model as text', async (_, bytes) => {
  const site = createSite();
  const attachments = [await fileToAttachment(new File([bytes], 'Sums.CSV', { type: 'application/vnd.ms-excel' }))];
  const call = await answerWith(site.fast, openChat(site).send('Q', { attachments }), 'A');
  expect(promptOf(call)).toEqual(['user: Attached file "Sums.CSV":\na;é €|Q']);
});

test.each([
  ['main.rs', 'fn main() {}', 'text/plain'],
  ['program', 'ELF\0', 'application/octet-stream'],
])('%s, which has no type, is given one by its bytes', async (name, text, mimeType) => {
  expect(await fileToAttachment(new File([text], name))).toEqual({ name, mimeType, data: btoa(text) });
});

test('a file that the model has failed on is tried again by retry, and does not fail later turns', async () => {
  const site = createSite();
  const chat = openChat(site);
  for (const ask of [() => chat.send('Q', { attachments: [PHOTO] }), chat.retry]) {
    const ended = ask();
    const call = await site.fast.nextCall();
    expect(filesIn(call)).toEqual(expected(PHOTO));
    call.fail(new Error('No images'));
    await ended;
  }
  expect(promptOf(await answerWith(site.fast, chat.send('Never mind'), 'A'))).toEqual([
    'user: Attached file "cat.png" is no longer shown.|Q',
    'assistant: (I did not get to answer.)',
    'user: Never mind',
  ]);
});

test("a long conversation's oldest files are left out of the prompt", async () => {
  const site = createSite({ limits: { attachmentBytes: 3 } });
  const chat = openChat(site);
  for (const _ of [1, 2, 3]) await answerWith(site.fast, chat.send('', { attachments: [PHOTO] }), 'A');
  const questions = promptOf(site.fast.calls[2]).filter((line) => line.startsWith('user'));
  expect(questions).toEqual(['user: Attached file "cat.png" is no longer shown.', 'user: <file>', 'user: <file>']);
});

test.each([
  ['image/png', 'image/png', 'inline'],
  ['image/svg+xml', 'application/octet-stream', 'attachment'],
  ['text/html; charset=utf-8', 'application/octet-stream', 'attachment'],
])('%s is served back as %s, and never as a page', async (mimeType, served, disposition) => {
  const site = createSite({ attachments: { types: ['image/*', 'text/*'] } });
  const chat = openChat(site);
  const attachments = [{ mimeType, name: '../é"\r\n\ud800x', data: btoa('<script>alert(1)</script>') }];
  await answerWith(site.fast, chat.send('Q', { attachments }), 'A');
  const [{ url }] = (await reloaded(site, chat.id)).messages[0].attachments;
  const headers = Object.fromEntries((await site.fetch(url)).headers);
  expect(headers).toMatchObject({
    'content-type': served,
    'content-disposition': `${disposition}; filename*=UTF-8''.._%C3%A9%22%20x`,
    'content-security-policy': "default-src 'none'; sandbox",
    'x-content-type-options': 'nosniff',
  });
  expect((await site.fetch(url, { headers: { 'if-none-match': headers.etag } })).status).toBe(304);
});

test("another owner's file cannot be attached by its address", async () => {
  const site = createSite();
  const chat = openChat(site);
  await answerWith(site.fast, chat.send('Q', { attachments: [PHOTO] }), 'A');
  const { attachments } = (await reloaded(site, chat.id)).messages[0];
  const thief = openChat(site, { id: chat.id, headers: { 'x-user': 'bob' } });
  await thief.send('What is this?', { attachments });
  expect([thief.error.code, site.fast.calls.length]).toEqual(['not-found', 1]);
});

describe('an address at a listed host', () => {
  async function fileServer(serve) {
    const requests = [];
    const server = createServer((request, response) => requests.push(request.url) && serve(request, response));
    onTestFinished(() => server.close().closeAllConnections());
    return { host: `127.0.0.1:${await listen(server)}`, requests };
  }

  async function attach(hosts, url) {
    const site = createSite({ attachments: { hosts }, limits: { attachmentBytes: 100 } });
    const chat = openChat(site);
    return { site, chat, ended: chat.send('Q', { attachments: [{ mimeType: 'image/png', name: 'cat.png', url }] }) };
  }

  test('is fetched once, also through a redirect, and the provider gets the bytes', async () => {
    const { host, requests } = await fileServer(({ url }, response) =>
      url === '/old' ? response.writeHead(302, { location: '/new' }).end() : response.end(Buffer.of(1, 2, 3)),
    );
    const { site, chat, ended } = await attach([host], `http://${host}/old`);
    await answerWith(site.fast, ended, 'A');
    expect(filesIn(await answerWith(site.fast, chat.edit(chat.messages[0].id, 'Q2'), 'A'))).toEqual(expected(PHOTO));
    expect(requests).toEqual(['/old', '/new']);
  });

  test('leads to no other host, and has its bytes capped', async () => {
    const other = await fileServer((_, response) => response.end('secret'));
    const { host } = await fileServer(({ url }, response) => {
      if (url === '/endless') response.write(Buffer.alloc(101));
      else if (url === '/missing') response.writeHead(404).end();
      else response.writeHead(302, { location: url === '/loop' ? url : `http://${other.host}/` }).end();
    });
    for (const [url, message] of [
      [`http://${other.host}/`, 'cannot be fetched'],
      [`http://${host}@${other.host}/`, 'cannot be fetched'],
      [`http://${host}/away`, 'cannot be fetched'],
      [`ftp://${host}/`, 'cannot be fetched'],
      [`http://${host}/loop`, 'could not be fetched'],
      [`http://${host}/missing`, 'could not be fetched'],
      [`http://${host}/endless`, 'is too large'],
    ]) {
      const { chat, ended } = await attach([host], url);
      await ended;
      expect(chat.error.message).toContain(`"cat.png" ${message}`);
    }
    expect(other.requests).toEqual([]);
  });
});
