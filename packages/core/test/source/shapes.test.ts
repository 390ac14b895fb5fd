import { SourceError, textStream } from '@rillmark/core/source';
import { describe, expect, test } from 'vitest';
import { collect, EVENT_STREAM, randomBelow, serve, trickle } from './server.ts';
import { ANSWER, choice, DELTAS, DONE, data, named, SHAPES } from './wire.ts';

const read = (events: string[], options?) =>
  collect(textStream(new Response(events.join(''), { headers: EVENT_STREAM }), options));
const whole = { text: ANSWER, error: undefined };

describe.each(Object.entries({ ...SHAPES, 'plain text': DELTAS }))('%s', (name, events) => {
  const bytes = Buffer.from(events.join(''));

  test('is read from a server that cuts the bytes anywhere', async () => {
    const random = randomBelow(1);
    const { url } = await serve(async (response, attempt) => {
      response.writeHead(200, name === 'plain text' ? {} : EVENT_STREAM);
      await trickle(response, bytes, () => 1 + random(1 + attempt * 10));
      response.end();
    });
    for (let round = 0; round < 4; round++) expect(await collect(textStream(fetch(url)))).toEqual(whole);
  });

  test('is recognised in a bare stream, wherever it is cut', async () => {
    for (let cut = 0; cut <= bytes.length; cut++) {
      const stream = ReadableStream.from([bytes.subarray(0, cut), bytes.subarray(cut)]);
      expect(await collect(textStream(stream))).toEqual(whole);
    }
  });
});

test.each(Object.entries(SHAPES))('%s events that stop early keep their text and fail', async (_, events) => {
  const cut = events.findIndex((event) => event.includes('你'));
  expect(await read([...events.slice(0, cut), events[cut].slice(0, -9)])).toMatchObject({
    text: DELTAS[0],
    error: { kind: 'dropped' },
  });
});

test.each([
  ['CRLF line ends', SHAPES.OpenAI.map((event) => event.replaceAll('\n', '\r\n'))],
  ['comments and keep-alives', [': wait\n\n', 'event: ping\ndata: 1\n\n', ...SHAPES.OpenAI]],
  ['no [DONE] after a finish reason', SHAPES.OpenAI.slice(0, -1)],
  ['no finish reason, and no blank line after [DONE]', [choice({ content: ANSWER }), 'data: [DONE]']],
  ['a refusal', [choice({ content: null, refusal: ANSWER }), DONE]],
])('%s', async (_, events) => {
  expect(await read(events)).toEqual(whole);
});

test('text after a tool call is a new paragraph; text after a citation is not', async () => {
  const text = (value) => named('content_block_start', { content_block: { type: 'text', text: value } });
  const tool = named('content_block_start', { content_block: { type: 'tool_use' } });
  expect((await read([text('a'), text('b'), tool, text('c'), tool, named('message_stop')])).text).toBe('ab\n\nc');
  const step = (delta) => data({ type: 'start-step' }) + data({ type: 'text-delta', id: '0', delta });
  expect((await read([step('a'), step('b'), DONE])).text).toBe('a\n\nb');
});

test.each([
  data({ type: 'error', errorText: 'Overloaded' }),
  data({ error: { message: 'Overloaded', type: 'server_error' } }),
  named('error', { error: { type: 'overloaded_error', message: 'Overloaded' } }),
  'event: error\ndata: Overloaded\n\n',
])('an error event keeps the text before it: %s', async (event) => {
  const { text, error } = await read([choice({ content: 'So far' }), event, choice({ content: 'never' })]);
  expect(text).toBe('So far');
  expect(error).toBeInstanceOf(SourceError);
  expect(error).toMatchObject({ kind: 'event', message: 'Overloaded' });
});

test('an AI SDK step may be reset until it has given text', async () => {
  const [start, reset] = [data({ type: 'start-step' }), data({ type: 'reset-step' })];
  const text = data({ type: 'text-delta', id: '0', delta: 'a' });
  expect(await read([start, text, start, reset, text, DONE])).toEqual({ text: 'a\n\na', error: undefined });
  expect(await read([start, text, reset, text, DONE])).toMatchObject({ text: 'a', error: { kind: 'format' } });
});

test('broken JSON is an error, not a hole in the text', async () => {
  const result = await read([choice({ content: 'a' }), 'data: {"choi\n\n', choice({ content: 'c' }), DONE]);
  expect(result).toMatchObject({ text: 'a', error: { kind: 'format' } });
});

test('an event without an end is refused', async () => {
  expect((await read(['data: ', 'x'.repeat(2 ** 25 + 1)])).error).toMatchObject({ kind: 'format' });
});

test('chunks that are neither strings nor bytes are refused', async () => {
  const result = await collect(textStream(ReadableStream.from(['So far', { text: 'x' }])));
  expect(result).toMatchObject({ text: 'So far', error: { message: 'A source must give strings or bytes' } });
});

test.each(['', 'd', 'data: a list of numbers', 'event: a party'])('%j is plain text', async (text) => {
  expect(await collect(textStream(ReadableStream.from(text)))).toEqual({ text, error: undefined });
});

describe('another shape', () => {
  const events = DELTAS.map((token) => data({ token }));
  const select = (event) => JSON.parse(event.data).token;

  test('asks for select', async () => {
    expect((await read(events)).error.message).toContain('{ select }');
    expect((await read([...events, DONE])).error.message).toContain('{ select }');
  });

  test('is read with select', async () => {
    expect(await read([...events, data({})], { select })).toEqual(whole);
  });

  test('is dropped when it stops inside an event, or before isLast', async () => {
    const dropped = { text: ANSWER, error: { kind: 'dropped' } };
    const isLast = ({ event }) => event === 'end';
    expect(await read([...events, 'data: {"tok'], { select })).toMatchObject(dropped);
    expect(await read(events, { select, isLast })).toMatchObject(dropped);
    expect(await read([...events, named('end')], { select, isLast })).toEqual(whole);
  });

  test('fails when select throws, or gives no string', async () => {
    const { error } = await read([...events, 'data: oops\n\n'], { select });
    expect(error).toMatchObject({ kind: 'event', cause: expect.any(SyntaxError) });
    expect((await read([data({ token: {} })], { select })).error).toMatchObject({ kind: 'format' });
  });
});
