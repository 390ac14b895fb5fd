import { jsonSchema, type LanguageModel, type Tool } from 'ai';
import { isFields } from '../common/json.ts';
import { type Scope, scoped } from '../model/scope.ts';
import { historyOf } from '../prompt/input/history.ts';
import { NO_TERMS } from '../run/gate.ts';
import { Meter } from '../run/meter.ts';
import { checkPlan, END, type Plan, START } from './plan.ts';
import { walkFrom } from './walk.ts';

type Input = { prompt: string };

/** A tool whose result is the text of the agent's last node. `alone` holds where the kit is not the one that runs it. */
export function toTool(plan: Plan, description: string, alone: Pick<Scope, 'limits' | 'report'>): Tool<Input, string> {
  const executeAlone = ({ prompt }: Input, options?: { abortSignal?: AbortSignal | undefined }): Promise<string> => {
    const signal = options?.abortSignal ?? new AbortController().signal;
    const noRun = { write() {}, keepAlive() {}, async save() {}, runningTools: { count: 0 } };
    const noApp = { meter: new Meter(), terms: NO_TERMS, passNode: async () => NO_TERMS };
    return delegate(prompt, plan, { ...alone, ...noRun, ...noApp, signal, hops: { count: 0 } });
  };
  return {
    description,
    inputSchema: jsonSchema<Input>(
      {
        type: 'object',
        properties: { prompt: { type: 'string', description: 'The whole task. The agent sees nothing else.' } },
        required: ['prompt'],
        additionalProperties: false,
      },
      {
        validate: (value) =>
          isFields(value) && typeof value.prompt === 'string' && value.prompt.trim()
            ? { success: true, value: { prompt: value.prompt } }
            : { success: false, error: new TypeError('"prompt" must have some text') },
      },
    ),
    execute: scoped(executeAlone, (scope, model) => (input: Input) => delegate(input.prompt, plan, scope, model)),
  };
}

async function delegate(prompt: string, plan: Plan, scope: Scope, model?: LanguageModel): Promise<string> {
  const fallback = { model };
  checkPlan(plan, fallback);
  const { place, finishReason, pause } = await walkFrom(
    { name: START, input: prompt, context: {} },
    // Like all that a tool does, its steps stay on the server.
    {
      plan,
      fallback,
      history: historyOf(prompt),
      scope: { ...scope, terms: NO_TERMS, write: () => scope.keepAlive() },
    },
  );
  if (place.name === END && finishReason === 'tool-calls')
    throw new Error('The agent ran out of steps before it answered');
  if (place.name === END) return place.input;
  const what = pause ? `A tool of the node "${place.name}"` : `The node "${place.name}"`;
  throw new Error(`${what} was not run: it needs approval, which an agent inside a tool cannot ask for`);
}
