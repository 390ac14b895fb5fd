import { Worker } from 'node:worker_threads';
import { parse } from '@rillmark/core';
import { mark } from '@rillmark/core/extras';
import { WorkerParser } from '@rillmark/core/patch';
import { serveParser } from '@rillmark/core/patch/worker';
import { textOf } from '@rillmark/core/view';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createRandom } from '../view/support.ts';
import { randomChunks, samples } from './documents.ts';

const json = (value) => JSON.parse(JSON.stringify(value));
const execArgv = ['--import', new URL('../../../../scripts/from-source.ts', import.meta.url).href];

function startThread(file = 'serve.ts') {
  const worker = new Worker(new URL(file, import.meta.url), { execArgv });
  onTestFinished(() => void worker.terminate());
  return worker;
}

/** Ports with only the methods that they have in a browser. */
function webPorts() {
  const { port1, port2 } = new MessageChannel();
  onTestFinished(() => port1.close());
  return [port1, port2].map((port) => ({
    postMessage: vi.fn((message) => port.postMessage(message)),
    addEventListener: (type, listener) => port.addEventListener(type, listener),
  }));
}

function serve(options?) {
  const [near, far] = webPorts();
  serveParser(far);
  return { parser: new WorkerParser(near, options), near, far };
}

test('one thread parses many documents at once, with its plugins', async () => {
  const worker = startThread();
  const documents = [...samples.map(([, text]) => text), '==marked== &CounterClockwiseContourIntegral;'];
  await Promise.all(
    documents.map(async (text, index) => {
      const options = { dialect: index % 2 ? 'gfm' : 'llm' };
      const parser = new WorkerParser(worker, options);
      for (const chunk of randomChunks(text, createRandom(index), 80)) {
        parser.write(chunk);
        await parser.flush();
      }
      parser.end();
      expect(json(await parser.flush())).toEqual(json(parse(text, { ...options, plugins: [mark] })));
    }),
  );
});

test('the worker gets the habits that are off, and sends the numbers of a list', async () => {
  const { parser } = serve({ habits: { singleTilde: false } });
  parser.write('5. ~a~\n5. b\n');
  await parser.flush();
  parser.write('2. c\n');
  const items = (await parser.flush()).children[0].children;
  expect(items.map(({ number }) => number)).toEqual([undefined, 5, 2]);
  expect(items[0].children[0].children[0].type).toBe('delete');
});

test('patches merge while the reader is busy', async () => {
  const { parser, near, far } = serve();
  const seen: string[] = [];
  const busy = Promise.withResolvers<void>();
  parser.subscribe(() => {
    seen.push(textOf(parser.snapshot()));
    return busy.promise;
  });
  parser.write('first');
  await vi.waitUntil(() => seen.length > 0);
  near.postMessage.mockClear();
  far.postMessage.mockClear();
  for (let count = 0; count < 100; count++) {
    parser.write(' more');
    await new Promise(setImmediate);
  }
  expect(seen).toEqual(['first']);

  busy.resolve();
  await parser.flush();
  expect(seen).toEqual(['first', `first${' more'.repeat(100)}`]);
  expect([near.postMessage.mock.calls.length, far.postMessage.mock.calls.length]).toEqual([1, 1]);
});

test('set, reset and streaming again work as in the parser', async () => {
  const { parser } = serve();
  parser.set('# One\n\ntwo **bo', true);
  const [heading] = (await parser.flush()).children;
  parser.set('# One\n\nthree', false);
  expect(json(await parser.flush())).toEqual(json(parse('# One\n\nthree')));
  expect(parser.snapshot().children[0]).toBe(heading);
  parser.reset();
  parser.write('again');
  expect(json(await parser.flush())).toEqual(json(parse('again', { streaming: true })));
});

test("the parser's error reaches onError and flush, and the text before it stays", async () => {
  const onError = vi.fn();
  const { parser } = serve({ maxLength: 10, onError });
  parser.write('short');
  parser.write(' and then far too long');
  parser.end();
  await expect(parser.flush()).rejects.toThrow(RangeError);
  expect(onError).toHaveBeenCalledExactlyOnceWith(expect.any(RangeError));
  expect(json(parser.snapshot())).toEqual(json(parse('short')));
});

test('a worker that starts late gets what was written, and other messages are left alone', async () => {
  const [near, far] = webPorts();
  const lost = new Promise((resolve) => far.addEventListener('message', resolve));
  const parser = new WorkerParser(near);
  parser.write('early');
  await lost;
  serveParser(far);
  for (const port of [near, far]) for (const message of [null, 'ping', { id: 0 }]) port.postMessage(message);
  expect(textOf(await parser.flush())).toBe('early');
});

test('a worker that cannot load, or that stops, is an error and not a wait', async () => {
  const missing = new WorkerParser(startThread('missing.ts'));
  missing.write('text');
  await expect(missing.flush()).rejects.toThrow(/worker failed: Cannot find module/);

  const worker = startThread();
  const parser = new WorkerParser(worker);
  parser.write('kept');
  await parser.flush();
  await worker.terminate();
  parser.write('lost');
  await expect(parser.flush()).rejects.toThrow("The parser's worker has stopped");
  await expect(parser.flush()).rejects.toThrow("The parser's worker has stopped");
  expect(textOf(parser.snapshot())).toBe('kept');
});

test('misuse is named at once', async () => {
  const { parser, near } = serve();
  expect(() => new WorkerParser(near, { plugins: [mark] })).toThrow(/pass them to serveParser/);
  expect(() => parser.write(5)).toThrow(TypeError);
  expect(() => serveParser(null)).toThrow(/must run in a worker/);
  parser.write('text');
  const flushed = parser.flush();
  parser.close();
  await expect(flushed).rejects.toThrow('closed');
  expect(() => parser.write('more')).toThrow('closed');
});

test("a plugin that throws in the worker reaches the client's onError, and the text stays", async () => {
  const [near, far] = webPorts();
  serveParser(far, { plugins: [{ name: 'broken', transform: () => JSON.parse('{') }] });
  const onError = vi.fn();
  const parser = new WorkerParser(near, { onError });
  parser.write('Still here');
  await expect(parser.flush()).rejects.toThrow(SyntaxError);
  expect(onError).toHaveBeenCalledOnce();
  expect(textOf(parser.snapshot())).toBe('Still here');
});
