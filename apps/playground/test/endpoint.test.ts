import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { checkEndpoint } from '../src/endpoint/check.ts';
import { readForm } from '../src/endpoint/endpoint.ts';
import { readSaved } from '../src/endpoint/storage.ts';
// Records like this one are in people's browsers. Never write it again.
import VERSION_1 from './fixtures/endpoint-v1.json' with { type: 'json' };

const SAVED = { address: 'https://api.example.com/v1', key: 'sk-saved-in-version-1', model: 'small' };

afterEach(() => vi.unstubAllGlobals());

describe('what is stored', () => {
  test('is read in version 1', () => {
    expect(readSaved(VERSION_1)).toEqual({ endpoint: SAVED });
    expect(readSaved(undefined)).toEqual({});
  });

  test.each([null, { ...VERSION_1, version: 2 }, { ...VERSION_1, key: 1 }, { ...VERSION_1, address: 'nowhere' }])(
    'is not used when it is %j',
    (stored) => expect(readSaved(stored)).toEqual({ isUnreadable: true }),
  );
});

describe('the form', () => {
  test.each([' https://API.example.com/v1/ ', 'https://api.example.com/v1/chat/completions'])(
    'takes "%s" for the saved address, and keeps its key',
    (address) => expect(readForm({ address, key: '', model: ' small ' }, SAVED)).toEqual(SAVED),
  );

  test.each(['https://other.example.com/v1', 'https://api.example.com/v2', 'https://api.example.com:8443/v1'])(
    'does not hand the saved key to %s',
    (address) => expect(readForm({ address, key: '', model: 'small' }, SAVED).key).toBe(''),
  );

  test.each([
    ['address', '', /whole address/],
    ['address', 'localhost:11434/v1', /whole address/],
    ['address', 'https://me:secret@api.example.com/v1', /own field/],
    ['address', 'https://api.example.com/v1?key=secret', /own field/],
    ['address', 'http://api.example.com/v1', /could read the key/],
    ['address', 'http://127.0.0.1.example.com/v1', /could read the key/],
    ['key', 'sk-abc…xyz', /Copy it again/],
    ['model', ' ', /name of a model/],
  ])('refuses the %s "%s"', (field, value, message) => {
    expect(() => readForm({ ...SAVED, [field]: value }, undefined)).toThrow(
      expect.objectContaining({ field, message: expect.stringMatching(message) }),
    );
  });

  test('takes http:// on this machine, or without a key', () => {
    for (const change of [{ address: 'http://localhost:11434/v1' }, { address: 'http://box.example/v1', key: '' }]) {
      expect(readForm({ ...SAVED, ...change }, undefined)).toMatchObject(change);
    }
  });
});

describe('the check', () => {
  async function serve(listener: RequestListener) {
    const server = createServer(listener);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close().closeAllConnections());
    return { server, endpoint: { ...SAVED, address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1` } };
  }

  test('hangs up once the model starts', async () => {
    let closed: Promise<unknown> | undefined;
    const { endpoint } = await serve((_, response) => {
      closed = once(response, 'close');
      response.writeHead(200, { 'content-type': 'text/event-stream' }).write(': and never ends\n\n');
    });
    await checkEndpoint(endpoint);
    await expect(closed).resolves.toEqual([]);
  });

  test.each([
    [401, { error: { message: `Wrong: ${SAVED.key}` } }, 'key', /refused the key.*“Wrong: \[your key\]”$/],
    [429, { error: 'No credit' }, 'key', /credit and your limits.*“No credit”/],
    [404, { error: { message: 'No such model' } }, 'model', /name of the model/],
    [400, { message: 'Unknown' }, 'model', /name of the model.*“Unknown”/],
    [404, 'Not found', 'address', /no chat API at http:.*\/v1\/chat\/completions/],
    [503, null, 'address', /fault of its own \(HTTP 503\)\. Try again later\.$/],
    [200, { status: 'fine' }, 'address', /not with a model’s stream/],
  ])('explains HTTP %i with %j', async (status, body, field, message) => {
    const { endpoint } = await serve((_, response) => {
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    });
    await expect(checkEndpoint(endpoint)).rejects.toMatchObject({ field, message: expect.stringMatching(message) });
  });

  test('follows no redirect', async () => {
    const paths: unknown[] = [];
    const { endpoint } = await serve(({ url }, response) => {
      paths.push(url);
      response.writeHead(307, { location: '/elsewhere' }).end();
    });
    await expect(checkEndpoint(endpoint)).rejects.toThrow('redirects');
    expect(paths).toEqual(['/v1/chat/completions']);
  });

  test('says when nobody is there', async () => {
    vi.stubGlobal('location', new URL('https://playground.example'));
    const { server, endpoint } = await serve(() => {});
    await once(server.close(), 'close');
    await expect(checkEndpoint(endpoint)).rejects.toThrow('could not be reached');
  });
});
