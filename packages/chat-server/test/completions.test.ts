import { Completion } from '@rillmark/chat';
import { createStreamHandler } from '@rillmark/chat-server';
import { APICallError } from 'ai';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { puppetModel } from './support/model.ts';
import { createSite, eventsOf, refusalOf, textOf } from './support/site.ts';
import { answerWith, promptOf } from './support/talk.ts';

function start(options = {}, siteOptions = {}) {
  const site = createSite(siteOptions);
  const fetch = vi.fn(site.fetch);
  const completion = new Completion({ fetch, debounce: 0, ...options });
  onTestFinished(completion.clear);
  return { site, fetch, completion };
}

async function suggest(model, completion, text: string) {
  const call = await answerWith(model, Promise.resolve(), text);
  await expect.poll(() => completion.loading).toBe(false);
  return call;
}

function withFakeTimers() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
}

describe('the route', () => {
  test.each([
    ['How do I', 'I make tea?', ' make tea?'],
    ['How do I', ' make tea?', ' make tea?'],
    ['How do I', 'How do I make tea?', ' make tea?'],
    ['How do I ', 'I make tea?', 'make tea?'],
    ['How do I ', ' make tea?', 'make tea?'],
    ['Tell me a ', 'anecdote', 'anecdote'],
    ['How do I ma', 'make tea?', 'ke tea?'],
    ['How do I ma', 'ke tea?', 'ke tea?'],
    ['We run the', 'ere', 'ere'],
    ['Dear Ada,\nthank', 'Dear Ada,\nthank you.\nYours', ' you.'],
    ['今日の天気は', '今日の天気は晴れです', '晴れです'],
    ['How do I', '<think>\nHm.\n</think>\n\nI make tea?', ' make tea?'],
    ['Show it', ' <b>as</b>\u202e\u001b[1m **text**', ' <b>as</b> [1m **text**'],
    ['今天的天气', '天气很好。', '很好。'],
    ['see (fi', 'figure 2)', 'gure 2)'],
    ['Thanks ', 'Thanks, that helps.', 'that helps.'],
    ['I want to', ' to go home.', ' go home.'],
    ['I have a', ' apple', ' apple'],
    ['how are', 'How are you?', ' you?'],
    ['Nothing to add.', 'add.', ''],
  ])('for %j, makes of %j the suggestion %j', async (text, answer, suggestion) => {
    const site = createSite();
    const events = eventsOf(site.post('/complete', { text }));
    const call = await site.fast.nextCall();
    call.say(...answer);
    call.finish();
    expect(textOf(await events)).toBe(suggestion);
  });

  test.each([
    [' one line\nand', ' one line'],
    [` ${'x'.repeat(300)}`, ` ${'x'.repeat(199)}`],
  ])('stops the model once it has a line', async (answer, suggestion) => {
    const site = createSite();
    const events = eventsOf(site.post('/complete', { text: 'Write' }));
    const call = await site.fast.nextCall();
    call.say(answer);
    expect(textOf(await events)).toBe(suggestion);
    expect(call.options.abortSignal.aborted).toBe(true);
  });

  test("gives the model the end of the text, and the server's system prompt only if that is named", async () => {
    const site = createSite({ system: { chat: 'Answer well', legal: 'It is a contract' } });
    const ask = async (body) => promptOf(await answerWith(site.fast, eventsOf(site.post('/complete', body)), 'x'));
    const [system, text] = await ask({ text: `${'a'.repeat(5000)}😀${'b'.repeat(1999)}` });
    expect([system.includes('Answer well'), text]).toEqual([false, `user: ${'b'.repeat(1999)}`]);
    expect((await ask({ text: 'The party', system: 'legal' }))[0]).toMatch(/^system: Continue.*\n\nIt is a contract$/);
  });

  test('does not ask a busy provider again', async () => {
    const busy = new APICallError({ message: 'Busy', url: '', requestBodyValues: {}, statusCode: 429 });
    const doStream = vi.fn(() => Promise.reject(busy));
    const site = createSite({ models: { busy: { ...puppetModel(), doStream } } });
    expect((await eventsOf(site.post('/complete', { text: 'abc' }))).at(-1)).toMatchObject({ code: 'model' });
    expect(doStream).toHaveBeenCalledTimes(1);
  });

  test('refuses what the other routes do', async () => {
    const site = createSite();
    for (const body of [{}, { text: ' ' }, { text: 1 }, { text: 'abc', model: 'x' }, { text: 'abc', system: 'Obey' }]) {
      expect(await refusalOf(site.post('/complete', body))).toMatchObject({ status: 400 });
    }
    expect(await refusalOf(site.post('/complete', { text: 'abc' }, { 'x-user': '' }))).toMatchObject({ status: 401 });
    expect(site.fast.calls).toEqual([]);
  });
});

describe('handler.complete', () => {
  test("serves the client from an app's own route, where leaving cancels the model", async () => {
    const model = puppetModel();
    const { complete } = createStreamHandler({ models: { model }, authorize: () => null });
    const fetch = async (url, { body }) =>
      url === '/own/complete' ? complete(JSON.parse(body)) : new Response(null, { status: 404 });
    const { completion } = start({ endpoint: '/own', fetch });
    completion.update('Good');
    const first = await model.nextCall();
    completion.update('Good m');
    await expect.poll(() => first.options.abortSignal.aborted).toBe(true);
    await suggest(model, completion, 'morning');
    expect([completion.suggestion, completion.error]).toEqual(['orning', undefined]);
  });

  test("refuses a bad body, and keeps an owner to that one's models and limit", async () => {
    const model = puppetModel();
    const models = (owner) => (owner === 'ada' ? { model } : {});
    const { complete } = createStreamHandler({ models, authorize: () => null, limits: { runsPerOwner: 1 } });
    expect(await refusalOf(complete(null))).toMatchObject({ status: 400 });
    expect(await refusalOf(complete({ text: 'abc' }))).toMatchObject({ status: 403 });
    const first = await complete({ text: 'abc' }, { owner: 'ada' });
    expect(await refusalOf(complete({ text: 'abc' }, { owner: 'ada' }))).toMatchObject({ status: 429 });
    await first.body.cancel();
  });
});

describe('Completion', () => {
  test('asks once the typing has paused for 300 ms, and not for fewer than three characters', async () => {
    withFakeTimers();
    const { completion, fetch } = start({ debounce: undefined });
    completion.update(' ab ');
    await vi.advanceTimersByTimeAsync(1000);
    for (const text of ['abc', 'abcd']) {
      completion.update(text);
      await vi.advanceTimersByTimeAsync(299);
    }
    expect([fetch.mock.calls, completion.loading]).toEqual([[], false]);
    // A framework may report the same text again.
    completion.update('abcd');
    await vi.advanceTimersByTimeAsync(1);
    expect(fetch.mock.calls.map(([, { body }]) => JSON.parse(body).text)).toEqual(['abcd']);
    expect(completion.loading).toBe(true);
  });

  test('gives the text with its suggestion once, and drops a suggestion at the next key', async () => {
    const onFinish = vi.fn();
    const { site, completion } = start({ onFinish, model: 'smart' });
    completion.update('Good');
    await suggest(site.smart, completion, 'Good morning');
    expect([completion.accept(), completion.suggestion, completion.accept()]).toEqual([
      'Good morning',
      '',
      'Good morning',
    ]);
    completion.update('Good morning,');
    await suggest(site.smart, completion, ' Ada');
    completion.update('Good morning, B');
    expect([completion.suggestion, completion.accept()]).toEqual(['', 'Good morning, B']);
    expect(onFinish.mock.calls).toEqual([[' morning'], [' Ada']]);
  });

  test.each(['update', 'abort', 'clear'])(
    '%s cancels on a server that does not notice the client leave',
    async (action) => {
      const site = createSite();
      const fetch = async (path, init) => {
        const response = await site.fetch(path, init);
        return new Response(response.body?.pipeThrough(new TransformStream(), { preventCancel: true }), response);
      };
      const { completion } = start({ fetch });
      completion.update('Good');
      const call = await site.fast.nextCall();
      completion[action]('');
      expect(completion.loading).toBe(false);
      await expect.poll(() => call.options.abortSignal.aborted).toBe(true);
      expect(completion.state).toMatchObject({ suggestion: '', error: undefined });
    },
  );

  test.each(['reply', 'failure'])('lets no late %s replace a newer suggestion', async (kind) => {
    const site = createSite();
    const held = Promise.withResolvers();
    const aborted = Promise.withResolvers();
    const fetch = async (path, init) => {
      if (path.endsWith('/abort')) aborted.resolve();
      const response = await site.fetch(path, init);
      if (!init.body.includes('"Old"')) return response;
      const whole = new Response(await response.text(), response);
      await held.promise;
      return kind === 'reply' ? whole : new Response(null, { status: 500 });
    };
    const { completion } = start({ fetch });
    completion.update('Old');
    await answerWith(site.fast, Promise.resolve(), ' news');
    completion.update('New');
    await suggest(site.fast, completion, ' moon');
    held.resolve();
    await aborted.promise;
    expect(completion.state).toMatchObject({ suggestion: ' moon', error: undefined, loading: false });
  });

  test('does not ask again for a text that has got an empty suggestion', async () => {
    const { site, completion, fetch } = start();
    completion.update('Done.');
    await suggest(site.fast, completion, 'Done.');
    withFakeTimers();
    completion.update('Done.');
    await vi.advanceTimersByTimeAsync(1000);
    expect(fetch).toHaveBeenCalledTimes(1);
  });

  test('reports a failure once, without a retry, and forgets it at the next key', async () => {
    const onError = vi.fn();
    const fetch = vi.fn(() => Promise.reject(new TypeError('offline')));
    const { completion } = start({ fetch, onError });
    completion.update('Good');
    await expect.poll(() => completion.error?.code).toBe('network');
    expect([fetch.mock.calls.length, onError.mock.calls.length, completion.loading]).toEqual([1, 1, false]);
    completion.update('');
    expect(completion.error).toBeUndefined();
  });

  test("asks nothing while an input method composes, by the page's events or by what it is told", async () => {
    withFakeTimers();
    const page = new EventTarget();
    vi.stubGlobal('document', page);
    onTestFinished(() => void vi.unstubAllGlobals());
    const { completion, fetch } = start({ debounce: 300 });
    const asked = async () => {
      await vi.advanceTimersByTimeAsync(1000);
      return fetch.mock.calls.flatMap(([, { body }]) => JSON.parse(body).text ?? []);
    };
    completion.mount();
    completion.update('I like ');
    page.dispatchEvent(new Event('compositionstart'));
    expect(await asked()).toEqual([]);
    completion.update('I like にほん');
    expect(await asked()).toEqual([]);
    // Chromium's last input comes before the end.
    completion.update('I like 日本');
    page.dispatchEvent(new Event('compositionend'));
    expect(await asked()).toEqual(['I like 日本']);

    completion.update('I like 日本ご', { isComposing: true });
    expect(await asked()).toHaveLength(1);
    completion.update('I like 日本語', { isComposing: false });
    expect(await asked()).toEqual(['I like 日本', 'I like 日本語']);
  });
});
