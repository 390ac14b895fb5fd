import { createOpenAI } from '@ai-sdk/openai';
import { inHalves, newId, REASONING, SOURCE, startStandIn, tokensOf } from './stand-in.ts';

const MODEL = 'gpt-5.5';
const CALLS = { function_call: 'function call', custom_tool_call: 'custom tool call' };
const TOO_LONG = 'Your input exceeds the context window of this model. Please adjust your input and try again.';

const error = (status, type, code, message) => ({ status, body: { error: { message, type, param: null, code } } });
const invalid = (message, code = null, status = 400) => error(status, 'invalid_request_error', code, message);

const failures = {
  'bad-key': invalid('Incorrect API key provided: key.', 'invalid_api_key', 401),
  'rate-limit': error(429, 'tokens', 'rate_limit_exceeded', `Rate limit reached for ${MODEL} on tokens per min (TPM).`),
  quota: error(429, 'insufficient_quota', 'insufficient_quota', 'You exceeded your current quota.'),
  overloaded: error(503, 'service_unavailable_error', 'server_is_overloaded', 'Our servers are currently overloaded.'),
  server: error(500, 'server_error', 'server_error', 'An error occurred while processing your request.'),
  content: invalid(
    'Invalid prompt: your prompt was flagged as potentially violating our usage policy.',
    'invalid_prompt',
  ),
};

/** OpenAI's Responses API. It has two ways to say that a prompt is too long, and `overflowInStream` chooses. */
export async function startOpenAI({ window = 200_000, textOnly = false, overflowInStream = false } = {}) {
  const stored = new Map();
  const encrypted = new Set();
  const itemsOf = ({ input }) => input.map((item) => (item.type === 'item_reference' ? stored.get(item.id) : item));
  const tokensIn = (body) => tokensOf(body.instructions, body.tools, itemsOf(body));
  const standIn = await startStandIn({
    failures,
    modelAt: (baseURL) => createOpenAI({ baseURL, apiKey: 'key' }).responses(MODEL),
    errorEvents: ({ error }) => [
      { type: 'error', sequence_number: 1, error },
      { type: 'response.failed', sequence_number: 2, response: { error } },
    ],

    *faults({ raw, body }) {
      if (textOnly && raw.includes('"type":"input_image"')) {
        yield invalid('Invalid content type. image_url is only supported by certain models.');
      }
      for (const { type, id, encrypted_content: content } of body.input) {
        if (content && !encrypted.has(content)) {
          yield invalid(`The encrypted content for item ${id} could not be verified.`, 'invalid_encrypted_content');
        }
        if ((type === 'item_reference' || (type === 'reasoning' && !content)) && !stored.has(id)) {
          const hint = body.store === false ? ' Items are not persisted when `store` is set to false.' : '';
          yield invalid(`Item with id '${id}' not found.${hint}`, null, 404);
        }
      }
      for (const message of itemFaults(itemsOf(body))) yield invalid(message);
      if (tokensIn(body) > window) yield invalid(TOO_LONG, 'context_length_exceeded', overflowInStream ? 200 : 400);
    },

    *events(step, { body }) {
      const { reasoningTokens = 10 } = step;
      const isSpent = reasoningTokens >= body.max_output_tokens;
      const reasoning = { type: 'reasoning', id: newId('rs') };
      if (body.include?.includes('reasoning.encrypted_content')) {
        reasoning.encrypted_content = newId('encrypted');
        encrypted.add(reasoning.encrypted_content);
      }
      const compaction = step.compact
        ? [{ type: 'compaction', id: newId('cmp'), encrypted_content: newId('encrypted') }]
        : [];
      for (const item of compaction) encrypted.add(item.encrypted_content);
      const items = [...compaction, reasoning, ...(isSpent ? [] : replyTo(body, step))];
      yield { type: 'response.created', response: { id: newId('resp'), created_at: 0, model: MODEL } };
      for (const entry of items.entries()) yield* itemEvents(...entry);
      // A response that broke off has left nothing to refer to.
      if (body.store !== false) for (const item of items) stored.set(item.id, { ...item, reasoningId: reasoning.id });
      const usage = {
        input_tokens: tokensIn(body),
        output_tokens: isSpent ? body.max_output_tokens : reasoningTokens + 10,
        output_tokens_details: { reasoning_tokens: isSpent ? body.max_output_tokens : reasoningTokens },
      };
      yield isSpent
        ? { type: 'response.incomplete', response: { usage, incomplete_details: { reason: 'max_output_tokens' } } }
        : { type: 'response.completed', response: { usage } };
    },
  });
  return { ...standIn, expireItems: () => stored.clear() };
}

function* itemFaults(items) {
  for (const [at, { type, id, call_id: callId, input, reasoningId }] of items.entries()) {
    const lacks = `Item '${id}' of type '${type}' was provided without its required`;
    const next = items[at + 1];
    if (type === 'reasoning') {
      if (id && next?.role !== 'assistant' && !CALLS[next?.type]) yield `${lacks} following item.`;
    } else if (reasoningId && !items.some((item) => item.id === reasoningId)) {
      yield `${lacks} 'reasoning' item: '${reasoningId}'.`;
    }
    if (type === 'custom_tool_call' && typeof input !== 'string') {
      yield `Invalid type for 'input[${at}].input': expected a string, but got an object instead.`;
    }
    for (const [call, words] of Object.entries(CALLS)) {
      const has = (wanted, among) => among.some((item) => item.type === wanted && item.call_id === callId);
      if (type === call && !has(`${call}_output`, items.slice(at))) {
        yield `No tool output found for ${words} ${callId}.`;
      }
      if (type === `${call}_output` && !has(call, items.slice(0, at))) {
        yield `No tool call found for ${words} output with call_id ${callId}.`;
      }
    }
  }
}

function replyTo({ tools = [] }, { text, calls, refuse, cite }) {
  const message = (part) => ({ type: 'message', id: newId('msg'), role: 'assistant', content: [part] });
  if (refuse) return [message({ type: 'refusal', refusal: 'I cannot help with that.' })];
  // It counts code points.
  const start = cite && [...text.slice(0, text.indexOf(cite))].length;
  const annotation = cite && {
    type: 'url_citation',
    ...SOURCE,
    start_index: start,
    end_index: start + [...cite].length,
  };
  return [
    ...(text ? [message({ type: 'output_text', text, annotation })] : []),
    ...calls.map(({ id = newId('call'), name, json }) =>
      tools.some((tool) => tool.type === 'custom' && tool.name === name)
        ? { type: 'custom_tool_call', id: newId('ctc'), call_id: id, name, input: json }
        : { type: 'function_call', id: newId('fc'), call_id: id, name, arguments: json },
    ),
  ];
}

function* itemEvents(index, item) {
  const event = (type, more) => ({ type: `response.${type}`, item_id: item.id, output_index: index, ...more });
  const deltas = (point, type, whole, more = {}) =>
    inHalves(point, whole, (delta) => event(`${type}.delta`, { delta, ...more }));
  const [part] = item.content ?? [];
  yield event('output_item.added', { item });
  if (item.type === 'reasoning') {
    const first = { summary_index: 0 };
    yield event('reasoning_summary_part.added', first);
    yield* deltas('reasoning', 'reasoning_summary_text', REASONING, first);
    yield event('reasoning_summary_part.done', first);
  } else if (part) yield* deltas('text', part.type, part.text ?? part.refusal);
  else if (item.type === 'function_call') yield* deltas('call', 'function_call_arguments', item.arguments);
  else if (item.type === 'custom_tool_call') yield* deltas('call', 'custom_tool_call_input', item.input);
  if (part?.annotation) yield event('output_text.annotation.added', { annotation: part.annotation });
  yield event('output_item.done', { item: { ...item, status: 'completed' } });
}
