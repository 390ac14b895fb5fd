import { Refusal } from '../common/refusal.ts';
import { eventStream } from '../http/event-stream.ts';
import { flagField, runIdOf, textField } from '../http/fields.ts';
import { cursorOf } from '../http/request.ts';
import { writeAnswer } from '../reply/single.ts';
import { fromStore, PAGE_LENGTH } from '../run/context.ts';
import { stopRun } from '../run/outside.ts';
import { LogReader } from '../run/reader.ts';
import { startAlone } from '../run/start.ts';
import { type Call, noContent, readBody, readBodyIfAny, wholeRun } from './call.ts';
import { chooseModel, chooseSystem } from './choices.ts';

export async function startRun(call: Call): Promise<Response> {
  const { request, owner, context, options } = call;
  const cursor = cursorOf(request);
  const body = await readBody(call);
  const run = { owner, id: runIdOf(body) };
  const text = textField(body, 'prompt');
  if (!text?.trim()) throw new Refusal('bad-request', '"prompt" must have some text');
  const { model, modelKey } = await chooseModel(body, owner, options);
  const system = await chooseSystem(body, owner, options);
  // Whoever has seen events of a run is asking for the rest, and must not get the rest of another answer.
  if (cursor > 0) return readRun({ ...call, ids: [run.id] });

  const started = await startAlone({ ...run, kind: 'answer', question: text, model: modelKey }, context);
  const asked = { messageId: run.id, text, model, system, maxSteps: context.limits.maxSteps };
  if (started) writeAnswer(asked, started, context);
  return wholeRun(run.id, call);
}

export async function readRun(call: Call): Promise<Response> {
  const { request, owner, ids, context } = call;
  const run = { owner, id: ids[0] };
  const cursor = cursorOf(request);
  const page = await fromStore(context.store.read(run, cursor, PAGE_LENGTH), context);
  if (!page) throw unknownRun();
  // This status is what stops an EventSource from coming back.
  if (page.status === 'ended' && page.events.length === 0) return noContent(call);
  return eventStream(new LogReader(context, run, cursor, page), call.responseHeaders);
}

/** With `wait`, it answers once the run has ended. With `read`, it gives the events that the client lacks. */
export async function abortRun(call: Call): Promise<Response> {
  const { owner, ids, context } = call;
  const run = { owner, id: ids[0] };
  const body = await readBodyIfAny(call);
  const [isWaiting, isReading] = [flagField(body, 'wait'), flagField(body, 'read')];
  if (!(await (isWaiting ? stopRun(run, context) : fromStore(context.store.abort(run), context)))) throw unknownRun();
  return isReading ? readRun(call) : noContent(call);
}

function unknownRun(): Refusal {
  return new Refusal(
    'not-found',
    'The server does not have this answer. It may have expired, or been lost in a restart',
  );
}
