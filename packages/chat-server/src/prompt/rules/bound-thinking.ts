// A provider may bind signed thinking to all that came before it: the tools, the system prompt and the messages. Behind
// anything else, it refuses the request. So each step keeps a hash of what it followed.
import type { ModelMessage } from 'ai';
import { hashOn } from '../../common/ids.ts';
import type { StepPart } from '../../conversation/part.ts';
import type { Call, CallMessage } from '../input/call.ts';

type AssistantMessage = Extract<CallMessage, { role: 'assistant' }>;

/** Carries a step's hash through the AI SDK, to where the call is whole. */
export function markOf(step: StepPart | undefined): Pick<ModelMessage, 'providerOptions'> {
  return step?.prefix === undefined ? {} : { providerOptions: { rillmark: { prefix: step.prefix } } };
}

/** A call's prompt without the thinking that is bound to another, and the hash that its answer will be bound to. */
export function withThinkingThatHolds(
  { prompt, tools }: Call,
  modelName: string,
): { prompt: CallMessage[]; prefix: number } {
  let prefix = hashOn(0, JSON.stringify([modelName, tools]));
  const kept = prompt.map((given) => {
    const message = given.role === 'assistant' ? behind(prefix, given) : given;
    prefix = hashOn(prefix, fingerprintOf(message));
    return message;
  });
  return { prompt: kept, prefix };
}

/** A step that was stored without a hash is given the benefit of the doubt. */
function behind(prefix: number, { role, content, providerOptions }: AssistantMessage): AssistantMessage {
  const boundTo = providerOptions?.rillmark?.prefix ?? prefix;
  return { role, content: boundTo === prefix ? content : withoutSigned(content) };
}

function withoutSigned(content: AssistantMessage['content']): AssistantMessage['content'] {
  const rest = content.filter(({ type, providerOptions }) => type !== 'reasoning' || !providerOptions);
  if (rest.length === content.length) return content;
  // OpenAI takes an item that has an id only behind its reasoning.
  return rest.map((part) => {
    const options = Object.entries(part.providerOptions ?? {}).map(([name, { itemId, ...others }]) => [name, others]);
    return options.length > 0 ? { ...part, providerOptions: Object.fromEntries(options) } : part;
  });
}

/** Files never change, so their bytes need no hashing. */
function fingerprintOf({ role, content }: CallMessage): string {
  const parts = role === 'system' ? content : content.map((part) => ('mediaType' in part ? part.mediaType : part));
  return JSON.stringify([role, parts]);
}
