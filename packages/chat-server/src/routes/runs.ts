import { eventStream } from './http/event-stream.ts';
import { Refusal } from './http/refusal.ts';
import { cursorOf, readObject } from './http/request.ts';
import { randomId } from './ids.ts';
import type { StreamHandlerOptions } from './options.ts';
import { toQuestion } from './question.ts';
import { answer } from './run/answer.ts';
import { PAGE_LENGTH, type RunContext } from './run/context.ts';
import { Producer } from './run/producer.ts';
import { LogReader } from './run/reader.ts';

/** A request whose owner is known. */
export interface Call {
  request: Request;
  owner: string;
  /** The id in its path, if there is one. */
  id: string;
  responseHeaders: Headers;
}

interface Route {
  method: 'GET' | 'POST';
  /** What follows the prefix. */
  path: RegExp;
  serve(call: Call, context: RunContext, options: StreamHandlerOptions): Promise<Response>;
}

export const ROUTES: Route[] = [
  { method: 'POST', path: /^\/runs$/, serve: startRun },
  { method: 'GET', path: /^\/runs\/([0-9a-f]{32})$/, serve: readRun },
  { method: 'POST', path: /^\/runs\/([0-9a-f]{32})\/abort$/, serve: abortRun },
];

async function startRun(call: Call, context: RunContext, options: StreamHandlerOptions): Promise<Response> {
  const { request, owner } = call;
  const { store, limits } = context;
  const cursor = cursorOf(request);
  const question = await toQuestion(await readObject(request, limits.bodyBytes), owner, options);
  const run = { owner, id: question.id };
  // Whoever has seen events of a run is asking for the rest, and must not get the rest of another answer.
  if (cursor > 0) return readRun({ ...call, id: run.id }, context);

  const lease = { producer: randomId(), ms: limits.leaseMs };
  const outcome = await fromStore(store.start(run, lease, Math.min(limits.runsPerOwner, 2 ** 31)), context);
  if (outcome === 'too-many') {
    throw new Refusal(
      'too-many-runs',
      `Too many answers are being written at once. The limit is ${limits.runsPerOwner}`,
    );
  }
  if (outcome === 'started') {
    const producer = new Producer(context, run, lease);
    answer(question, producer, context);
    try {
      options.waitUntil?.(producer.done);
    } catch (error) {
      context.report(error);
    }
  }
  return eventStream(new LogReader(context, run, 0), call.responseHeaders);
}

async function readRun({ request, owner, id, responseHeaders }: Call, context: RunContext): Promise<Response> {
  const run = { owner, id };
  const cursor = cursorOf(request);
  const page = await fromStore(context.store.read(run, cursor, PAGE_LENGTH), context);
  if (!page) throw unknownRun();
  // This status is what stops an EventSource from coming back.
  if (page.status === 'ended' && page.events.length === 0) return noContent(responseHeaders);
  return eventStream(new LogReader(context, run, cursor, page), responseHeaders);
}

async function abortRun({ owner, id, responseHeaders }: Call, context: RunContext): Promise<Response> {
  if (!(await fromStore(context.store.abort({ owner, id }), context))) throw unknownRun();
  return noContent(responseHeaders);
}

function unknownRun(): Refusal {
  return new Refusal(
    'not-found',
    'The server does not have this answer. It may have expired, or been lost in a restart',
  );
}

function noContent(headers: Headers): Response {
  headers.set('cache-control', 'no-store');
  return new Response(null, { status: 204, headers });
}

/** A store that fails or is silent must not leave a request hanging. */
async function fromStore<Value>(work: Promise<Value>, { limits }: RunContext): Promise<Value> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const silence = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error('The store did not answer')), limits.leaseMs);
  });
  try {
    return await Promise.race([work, silence]);
  } catch (cause) {
    throw new Refusal('unavailable', 'The server cannot reach its store', { cause });
  } finally {
    clearTimeout(timer);
  }
}
