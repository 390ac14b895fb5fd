import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { createAnthropic } from '@ai-sdk/anthropic';
import { COMPACTED, inHalves, isObject, newId, REASONING, SOURCE, startStandIn, tokensOf } from './stand-in.ts';

/** It binds its thinking, and the AI SDK does not ask it to drop what no longer fits. */
const MODEL = 'claude-fable-5-1';
const BINDING_BETA = 'thinking-binding-controls-2026-08-01';
const TOOL_ID = /^[a-zA-Z0-9_-]+$/;

const error = (status, type, message) => ({ status, body: { type: 'error', error: { type, message } } });
const invalid = (message) => error(400, 'invalid_request_error', message);

const failures = {
  'bad-key': error(401, 'authentication_error', 'invalid x-api-key'),
  'rate-limit': error(429, 'rate_limit_error', 'This request would exceed the rate limit for your organization.'),
  quota: invalid('Your credit balance is too low to access the Anthropic API.'),
  overloaded: error(529, 'overloaded_error', 'Overloaded'),
  server: error(500, 'api_error', 'Internal server error'),
  content: invalid('Output blocked by content filtering policy'),
};

/** Anthropic's Messages API. */
export function startAnthropic({ window = 200_000, maxBytes = 32_000_000, textOnly = false } = {}) {
  const signed = new Map();
  const refused = [];
  return startStandIn({
    failures,
    modelAt: (baseURL) => createAnthropic({ baseURL, apiKey: 'key' })(MODEL),

    *faults({ raw, body, headers }) {
      if (Buffer.byteLength(raw) > maxBytes) yield error(413, 'request_too_large', 'Request exceeds the maximum size');
      // JSON.stringify escapes a surrogate only if it is alone.
      const at = raw.replaceAll('\\\\', '  ').search(/\\ud[89a-f]/);
      const place = `line 1 column ${at + 1} (char ${at})`;
      if (at >= 0) yield invalid(`The request body is not valid JSON: no low surrogate in string: ${place}`);
      if (textOnly && raw.includes('"type":"image"')) yield invalid(`'${MODEL}' does not support image input.`);
      yield* [...contentFaults(body), ...toolFaults(body), ...thinkingFaults(body, headers, signed)].map(invalid);
      const tokens = tokensOf(body.system, body.tools, body.messages);
      if (tokens > window) yield invalid(`prompt is too long: ${tokens} tokens > ${window} maximum`);
    },

    async *events(step, { raw, body }) {
      const usage = { input_tokens: tokensOf(body.system, body.tools, body.messages), output_tokens: 20 };
      yield { type: 'message_start', message: { id: newId('msg'), model: MODEL, role: 'assistant', usage } };
      for (let waited = 0; waited < step.pingMs; waited += 10) yield sleep(10, { type: 'ping' });
      if (step.refuse) refused.push(step.refuse);
      const isRefused = refused.some((words) => words === step.refuse || raw.includes(words));
      if (!isRefused) for (const entry of replyTo(body, step, signed).entries()) yield* blockEvents(...entry);
      const reason = step.pause ? 'pause_turn' : step.calls.length > 0 ? 'tool_use' : 'end_turn';
      yield { type: 'message_delta', delta: { stop_reason: isRefused ? 'refusal' : reason }, usage };
      yield { type: 'message_stop' };
    },
  });
}

const listOf = (content = []) => (typeof content === 'string' ? [{ type: 'text', text: content }] : content);
const ofType = (type, message) => listOf(message?.content).filter((block) => block.type === type);

const blocksOf = (messages) =>
  messages.flatMap(({ role, content }, at) =>
    listOf(content).map((block, index) => ({ role, block, at, path: `messages.${at}.content.${index}` })),
  );

const openSearchesOf = (message) =>
  ofType('server_tool_use', message).filter(
    ({ id }) => !ofType('web_search_tool_result', message).some(({ tool_use_id }) => tool_use_id === id),
  );

function* contentFaults({ system, messages }) {
  for (const [at, { content }] of messages.entries()) {
    if (content.length > 0) continue;
    yield `messages.${at}: all messages must have non-empty content except for the optional final assistant message`;
  }
  for (const { role, block } of blocksOf([{ role: 'system', content: system }, ...messages])) {
    if (block.type !== 'text' || block.text.trim()) continue;
    const rule = block.text ? 'contain non-whitespace text' : 'be non-empty';
    yield `${role === 'system' ? role : 'messages'}: text content blocks must ${rule}`;
  }
  if (messages.at(-1).role === 'assistant' && openSearchesOf(messages.at(-1)).length === 0) {
    yield 'This model does not support assistant message prefill. The conversation must end with a user message.';
  }
}

function* toolFaults({ messages }) {
  const ids = new Set();
  for (const { block, at, path } of blocksOf(messages)) {
    const { type, id, input, tool_use_id: callId } = block;
    if (type === 'tool_result' && !ofType('tool_use', messages[at - 1]).some((call) => call.id === callId)) {
      yield `${path}: unexpected \`tool_use_id\` found in \`tool_result\` blocks: ${callId}.`;
    }
    if (block.is_error && block.content.length === 0)
      yield `${path}.tool_result: content cannot be empty if \`is_error\` is true`;
    if (type !== 'tool_use') continue;
    if (!TOOL_ID.test(id)) yield `${path}.tool_use.id: String should match pattern '${TOOL_ID.source}'`;
    if (!isObject(input)) yield `${path}.tool_use.input: Input should be an object`;
    if (ids.has(id)) yield `${path}: \`tool_use\` ids must be unique`;
    ids.add(id);
    if (!ofType('tool_result', messages[at + 1]).some(({ tool_use_id }) => tool_use_id === id)) {
      yield `messages.${at}: \`tool_use\` ids were found without \`tool_result\` blocks immediately after: ${id}.`;
    }
  }
  for (const [at, message] of messages.slice(0, -1).entries()) {
    for (const { name, id } of openSearchesOf(message)) {
      yield `messages.${at}: \`${name}\` tool use with id \`${id}\` was found without a corresponding \`${name}_tool_result\` block`;
    }
  }
}

/** What thinking that follows these blocks is bound to. */
function bindingOf({ system, tools = [] }, blocks) {
  const said = blocks.filter(({ block }) => block.type !== 'thinking').map(({ role, block }) => [role, block]);
  const json = JSON.stringify([listOf(system), tools, said], (key, value) =>
    key === 'cache_control' ? undefined : value,
  );
  const previous = blocks.findLast(({ block }) => block.type === 'thinking')?.block.signature;
  return { prefix: JSON.parse(json), previous };
}

function* thinkingFaults(body, headers, signed) {
  const dropsBlocks =
    body.thinking?.block_binding?.prefix_mismatch_behavior === 'drop_block' &&
    headers['anthropic-beta']?.includes(BINDING_BETA);
  const blocks = blocksOf(body.messages);
  for (const [index, { block, path }] of blocks.entries()) {
    if (block.type !== 'thinking') continue;
    const fault = `${path}: Invalid \`signature\` in \`thinking\` block`;
    const [then, now] = [signed.get(block.signature), bindingOf(body, blocks.slice(0, index))];
    // The oldest thinking may be left out. A gap, or a block that is put back, breaks the chain.
    const fits = isDeepStrictEqual(now.prefix, then?.prefix) && (!now.previous || now.previous === then.previous);
    if (!then || block.thinking !== REASONING) yield fault;
    else if (!fits && !dropsBlocks) yield `${fault}. The block is bound to a different conversation.`;
  }
}

function replyTo(body, { text, calls, pause, cite, compact }, signed) {
  const page = { url: 'https://example.com/tea', title: 'Tea', encrypted_content: 'tea', page_age: '1 day ago' };
  const found = openSearchesOf(body.messages.at(-1)).map(({ id }) => ({
    type: 'web_search_tool_result',
    tool_use_id: id,
    content: [{ type: 'web_search_result', ...page }],
  }));
  const signature = newId('sig');
  signed.set(signature, bindingOf(body, blocksOf([...body.messages, { role: 'assistant', content: found }])));
  return [
    ...found,
    { type: 'thinking', signature },
    compact && { type: 'compaction' },
    // A cited passage is a block of its own.
    ...(cite ? text.split(new RegExp(`(${cite})`)) : [text]).map(
      (text) => text && { type: 'text', text, isCited: text === cite },
    ),
    ...calls.map(({ id = newId('toolu'), name, json }) => ({ type: 'tool_use', id, name, json })),
    pause && { type: 'server_tool_use', id: newId('srvtoolu'), name: 'web_search', json: '{"query":"tea"}' },
  ].filter(Boolean);
}

function* blockEvents(index, { signature, text, json, isCited, ...block }) {
  const start = (empty) => ({ type: 'content_block_start', index, content_block: { ...block, ...empty } });
  const delta = (type, key) => (value) => ({ type: 'content_block_delta', index, delta: { type, [key]: value } });
  if (signature) {
    yield start({ thinking: '' });
    yield* inHalves('reasoning', REASONING, delta('thinking_delta', 'thinking'));
    yield delta('signature_delta', 'signature')(signature);
  } else if (text) yield* [start({ text: '' }), ...inHalves('text', text, delta('text_delta', 'text'))];
  else if (json) yield* [start({ input: {} }), ...inHalves('call', json, delta('input_json_delta', 'partial_json'))];
  else if (block.type === 'compaction')
    yield* [start({ content: null }), delta('compaction_delta', 'content')(COMPACTED)];
  else yield start();
  const citation = {
    type: 'web_search_result_location',
    ...SOURCE,
    cited_text: 'Steep it briefly.',
    encrypted_index: 'index',
  };
  if (isCited) yield delta('citations_delta', 'citation')(citation);
  yield { type: 'content_block_stop', index };
}
