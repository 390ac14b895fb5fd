import { isFields } from '../common/json.ts';
import { Refusal } from '../common/refusal.ts';
import { eventStream } from '../http/event-stream.ts';
import { runIdOf, textField } from '../http/fields.ts';
import { writeSuggestion } from '../reply/suggestion.ts';
import { LogReader } from '../run/reader.ts';
import { startAlone } from '../run/start.ts';
import { type Call, readBody } from './call.ts';
import { chooseModel, chooseSystem } from './choices.ts';

export async function complete(call: Call): Promise<Response> {
  return startCompletion(await readBody(call), call);
}

export async function startCompletion(
  body: unknown,
  { owner, responseHeaders, context, options }: Pick<Call, 'owner' | 'responseHeaders' | 'context' | 'options'>,
): Promise<Response> {
  if (!isFields(body)) throw new Refusal('bad-request', 'The body must be a JSON object');
  const run = { owner, id: runIdOf(body) };
  const text = textField(body, 'text');
  if (!text?.trim()) throw new Refusal('bad-request', '"text" must have some text');
  const { model, modelKey } = await chooseModel(body, owner, options);
  // The default prompt is for one who answers the user, and would have the model do just that.
  const system = textField(body, 'system') === undefined ? undefined : await chooseSystem(body, owner, options);

  const started = await startAlone({ ...run, kind: 'completion', question: text, model: modelKey }, context);
  if (started) writeSuggestion({ model, system, text }, started, context);
  // Nobody comes back for a suggestion, and a route of the app's own has no other way to cancel one.
  return eventStream(new LogReader(context, run, 0), responseHeaders, () => started?.producer.end({ type: 'abort' }));
}
