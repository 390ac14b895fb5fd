import { createServer } from 'node:http';
import { Stream } from '@rillmark/chat';
import { toNodeListener } from '@rillmark/chat-server/node';
import express from 'express';
import { expect, onTestFinished, test } from 'vitest';
import { listen } from './support/servers.ts';
import { createSite } from './support/site.ts';

test.each([
  ['no body parser', (_, __, next) => next()],
  ['a JSON parser', express.json()],
  ['a text parser', express.text({ type: '*/*' })],
  ['a raw parser', express.raw({ type: '*/*' })],
])('serves in Express, after %s', async (_, parser) => {
  const site = createSite();
  const server = createServer(express().use(parser).use('/api/chat', toNodeListener(site)));
  onTestFinished(() => server.close().closeAllConnections());
  const stream = new Stream({
    endpoint: `http://127.0.0.1:${await listen(server)}/api/chat`,
    headers: { 'x-user': 'ada' },
  });
  const ended = stream.send('Thé?');
  const call = await site.fast.nextCall();
  call.say('Oui');
  call.finish();
  await ended;
  expect([call.options.prompt[0].content[0].text, stream.text]).toEqual(['Thé?', 'Oui']);
});
