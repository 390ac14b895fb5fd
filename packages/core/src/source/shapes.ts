import { SourceError } from './error.ts';

/** One server-sent event. */
export interface SourceEvent {
  data: string;
  event?: string | undefined;
  id?: string | undefined;
}

/** What an event means for the answer. */
export interface Meaning {
  text?: string | undefined;
  /** Something other than text, such as a tool call, stands here: the text after it is a new paragraph. */
  gap?: boolean;
  /** The AI SDK starts a step, or takes back all that the step has said. */
  step?: 'start' | 'reset';
  /** The answer is whole if the stream ends here. */
  last?: boolean;
}

/** The fields that the three known shapes use. They come from the network, so any may be missing. */
interface Payload {
  type?: unknown;
  error?: unknown;
  errorText?: unknown;
  message?: unknown;
  delta?: string | { text?: unknown };
  content_block?: { type?: unknown; text?: unknown };
  choices?: ({ index?: number; finish_reason?: unknown; delta?: { content?: unknown; refusal?: unknown } } | null)[];
}

/** Reads an event of the AI SDK, OpenAI or Anthropic; gives nothing for any other. Throws on an error event. */
export function knownMeaning({ event, data }: SourceEvent): Meaning | undefined {
  const payload = parsePayload(data);
  if (event === 'error' || payload?.type === 'error' || (payload?.error && !payload.type)) {
    throw new SourceError('event', errorMessage(payload) || data || 'The server sent an error event', payload ?? data);
  }
  if (payload) return aiSdkMeaning(payload) ?? openAiMeaning(payload) ?? anthropicMeaning(payload);
  // Keep-alive events are named, or hold no JSON. Skipping a broken payload would leave a hole in the text.
  if (data.startsWith('{')) throw new SourceError('format', 'An event holds broken JSON', data);
  return undefined;
}

function aiSdkMeaning({ type, delta }: Payload): Meaning | undefined {
  switch (type) {
    case 'text-delta':
      return typeof delta === 'string' ? { text: delta } : undefined;
    case 'start':
      return {};
    case 'start-step':
      return { gap: true, step: 'start' };
    case 'reset-step':
      return { step: 'reset' };
    case 'tool-input-available':
      return { gap: true };
    case 'finish':
    case 'abort':
      return { last: true };
    default:
      return undefined;
  }
}

function openAiMeaning({ choices }: Payload): Meaning | undefined {
  if (!Array.isArray(choices)) return undefined;
  const first = choices.find((choice) => !choice?.index);
  if (first && !first.delta && 'text' in first) return undefined; // The older completions API.
  return { text: asText(first?.delta?.content) || asText(first?.delta?.refusal), last: !!first?.finish_reason };
}

function anthropicMeaning({ type, delta, content_block: block }: Payload): Meaning | undefined {
  switch (type) {
    case 'message_start':
      return {};
    case 'content_block_start':
      // Citations cut one sentence into several text blocks, so those join without a gap.
      return block?.type === 'text' ? { text: asText(block.text) } : { gap: true };
    case 'content_block_delta':
      return { text: typeof delta === 'object' ? asText(delta?.text) : undefined };
    case 'message_stop':
      return { last: true };
    default:
      return undefined;
  }
}

function parsePayload(data: string): Payload | undefined {
  try {
    const value: unknown = JSON.parse(data);
    return typeof value === 'object' && value !== null ? value : undefined;
  } catch {
    return undefined;
  }
}

function errorMessage({ errorText, error, message }: Payload = {}): string | undefined {
  return asText(errorText) ?? asText(error) ?? asText((error as Payload | null)?.message) ?? asText(message);
}

function asText(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}
