import { randomUUID } from 'node:crypto';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { listen } from '../servers.ts';

export const ANSWER = 'Here you are.';
export const REASONING = 'Let me think.';
export const SOURCE = { url: 'https://example.com/sencha', title: 'Sencha' };
export const COMPACTED = 'We spoke of tea.';
const FILE_TOKENS = 250;

/** The middle of a reply's reasoning, of its text, or of a call's input. */
type Point = 'reasoning' | 'text' | 'call';

/** How one request is answered. A string stands for its `text`. */
interface Step {
  /** Default: `ANSWER`, or none before calls. */
  text?: string;
  /** An `input` that is a string is sent as it is: broken JSON, say, or what a custom tool takes. */
  calls?: { name: string; input?: unknown; id?: string }[];
  /** The words that the model objects to. Anthropic goes on to refuse every prompt that holds them. */
  refuse?: string;
  /** Falls silent there, until the client leaves. */
  hang?: Point;
  onHang?(): void;
  /** Drops the connection there. */
  cut?: Point;
  fail?: 'bad-key' | 'rate-limit' | 'quota' | 'overloaded' | 'server' | 'content';
  /** Makes the failure an event of the stream, in the place of an HTTP status. */
  failAt?: Point;
  /** In seconds. Default 0. */
  retryAfter?: number;
  /** A passage of `text` that rests on `SOURCE`. */
  cite?: string;
  /** Anthropic and OpenAI: begins with a compaction of the turns before. */
  compact?: boolean;
  /** Google: makes this PNG, in base64. */
  image?: string;
  /** Anthropic: begins a web search and pauses. */
  pause?: boolean;
  /** Anthropic: sends nothing but pings for so long. */
  pingMs?: number;
  /** OpenAI: how much of `max_output_tokens` the reasoning takes. */
  reasoningTokens?: number;
}

/**
 * Serves a provider's streaming API until the test ends. The service has:
 * - `faults(request)`, which yields what is wrong with a request, as `{ status, body }`;
 * - `events(step, request)`, which yields a reply's events, and each `Point` as it passes it;
 * - `failures`, by kind; `modelAt(url)`; and, unless a failure's body is its event, `errorEvents(body)`.
 */
export async function startStandIn(service) {
  const requests = [];
  const refusals = [];
  let steps = [];
  const server = createServer(async (incoming, response) => {
    const raw = await text(incoming).catch(() => {});
    if (!raw) return;
    const request = { raw, body: JSON.parse(raw), headers: incoming.headers };
    requests.push(request.body);
    const [fault] = service.faults(request);
    if (!fault) return answer(response, service, filledIn(steps.shift()), request);
    refusals.push(fault.body.error.message);
    fail(response, service, fault);
  });
  onTestFinished(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${await listen(server)}`;
  return {
    url,
    model: service.modelAt(url),
    /** The body of each request. */
    requests,
    /** What it said to each request that broke a rule. */
    refusals,
    /** Scripts the next valid requests, in the place of any steps that are left. */
    willAnswer(...next: (Step | string)[]) {
      steps = next;
    },
  };
}

function filledIn(step: Step | string = {}) {
  if (typeof step === 'string') return filledIn({ text: step });
  const calls = (step.calls ?? []).map(({ input = {}, ...call }) => ({
    ...call,
    input,
    json: typeof input === 'string' ? input : JSON.stringify(input),
  }));
  return { text: calls.length > 0 ? '' : ANSWER, ...step, calls };
}

async function answer(response, service, step, request) {
  const failure = service.failures[step.fail];
  if (step.fail && !step.failAt) return fail(response, service, failure, step.retryAfter);
  for await (const event of service.events(step, request)) {
    if (response.destroyed) return;
    if (event === step.hang) return step.onHang?.();
    if (event === step.cut) return response.socket.end();
    if (event === step.failAt) return fail(response, service, failure);
    if (typeof event === 'object') send(response, event);
  }
  response.end(service.lastLine);
}

function fail(response, { errorEvents = (body) => [body] }, { status, body }, retryAfter = 0) {
  if (response.headersSent || status === 200) {
    for (const event of errorEvents(body)) send(response, event);
    return response.end();
  }
  // Without this header, the AI SDK would wait for seconds before it tries again.
  response.writeHead(status, { 'content-type': 'application/json', 'retry-after': retryAfter });
  response.end(JSON.stringify(body));
}

function send(response, event) {
  if (!response.headersSent) response.writeHead(200, { 'content-type': 'text/event-stream' });
  response.write(`${event.type ? `event: ${event.type}\n` : ''}data: ${JSON.stringify(event)}\n\n`);
}

/** Yields the events for a text's two halves, and the point between them. */
export function* inHalves(point: Point, whole: string, eventOf) {
  const middle = Math.ceil(whole.length / 2);
  yield eventOf(whole.slice(0, middle));
  yield point;
  if (middle < whole.length) yield eventOf(whole.slice(middle));
}

/** A token is four characters of JSON. A file costs the same whatever its size, and a signature nothing. */
export function tokensOf(...prompt) {
  const json = JSON.stringify(prompt, (key, value) => {
    if (typeof value !== 'string') return value;
    if (key === 'data' || value.startsWith('data:')) return 'file'.repeat(FILE_TOKENS);
    return /signature|encrypted/i.test(key) ? undefined : value;
  });
  return Math.ceil(json.length / 4);
}

export const newId = (prefix: string) => `${prefix}_${randomUUID().replaceAll('-', '')}`;

export const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
