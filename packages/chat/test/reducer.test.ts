// Our client and the AI SDK's read the same runs, which a real handler writes from generated models.
import { shareResults } from '@rillmark/chat-server';
import {
  DefaultChatTransport,
  dynamicTool,
  getToolName,
  isToolUIPart,
  readUIMessageStream,
  tool,
  validateUIMessages,
} from 'ai';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { createSite } from '../../chat-server/test/support/site.ts';
import { openChat, reloaded } from '../../chat-server/test/support/talk.ts';
import { seeded } from './seeded.ts';

const inputSchema = z.object({ words: z.array(z.string()) });
const TOOLS = {
  echo: shareResults(tool({ inputSchema, execute: (input) => input })),
  hidden: tool({ inputSchema, execute: () => 'secret' }),
  dynamic: shareResults(dynamicTool({ inputSchema, execute: () => 'plain' })),
  fails: shareResults(tool({ inputSchema, execute: () => Promise.reject(new Error('No')) }), { errors: true }),
  progress: shareResults(
    tool({
      inputSchema,
      async *execute() {
        yield* [1, 2];
      },
    }),
  ),
};
const WORDS = ['tea', ' ', '\n\n', '🍵', '"', '\\', '**', 'data: ', 'é'];

/** The parts of one text, reasoning or call. Ids come again in each step, as some providers have it. */
function strand(pick, id: string) {
  const words = Array.from({ length: pick(5) }, () => WORDS[pick(WORDS.length)]);
  const kind = ['text', 'text', 'reasoning', 'tool'][pick(4)];
  if (kind !== 'tool') {
    return [
      { type: `${kind}-start`, id },
      ...words.map((delta) => ({ type: `${kind}-delta`, id, delta })),
      { type: `${kind}-end`, id },
    ];
  }
  const toolName = [...Object.keys(TOOLS), 'unknown'][pick(6)];
  const input = JSON.stringify(pick(6) ? { words } : { wrong: 1 });
  const deltas = input.match(/.{1,5}/gu).map((delta) => ({ type: 'tool-input-delta', id, delta }));
  const streamed = pick(3)
    ? [{ type: 'tool-input-start', id, toolName }, ...deltas, { type: 'tool-input-end', id }]
    : [];
  return [...streamed, { type: 'tool-call', toolCallId: id, toolName, input }];
}

/** Answers one step, whose strands may be interleaved or cut off. Gives whether another follows. */
function answerStep(call, pick): boolean {
  const strands = Array.from({ length: 1 + pick(4) }, (_, index) => strand(pick, `id-${index}`));
  const hasCalls = strands.some((parts) => parts.at(-1).type === 'tool-call');
  for (let open = strands; open.length > 0; open = open.filter(({ length }) => length > 0)) {
    if (pick(80) === 0) return !!call.part({ type: 'error', error: new Error('Cut off') });
    call.part(open[pick(3) ? 0 : pick(open.length)].shift());
  }
  call.finish(hasCalls ? 'tool-calls' : 'stop');
  return hasCalls;
}

/** A UI message as the rows that our client should make of it. */
function rowsOf({ parts }) {
  const rows = [];
  for (const part of parts) {
    if (isToolUIPart(part)) {
      const { state, input, output, errorText, preliminary } = part;
      const toolStatus = preliminary
        ? 'cancelled'
        : ({ 'output-available': 'done', 'output-error': 'failed' }[state] ?? 'cancelled');
      const content = errorText ?? (typeof output === 'string' ? output : JSON.stringify(output ?? undefined)) ?? '';
      rows.push({
        role: 'tool',
        toolName: getToolName(part),
        toolStatus,
        content,
        ...(state !== 'input-streaming' && { toolArgs: input }),
      });
    } else if ('text' in part) {
      if (rows.at(-1)?.role !== 'assistant') rows.push({ role: 'assistant', content: '', reasoning: undefined });
      const row = rows.at(-1);
      if (part.type === 'text') row.content += part.text;
      else if (part.text) row.reasoning = [...(row.reasoning ? [row.reasoning] : []), part.text].join('\n\n');
    }
  }
  const shown = rows.filter((row) => row.role === 'tool' || (row.content + (row.reasoning ?? '')).trim());
  return shown.length > 0 ? shown : [{ role: 'assistant' }];
}

test.each(Array.from({ length: 150 }, (_, index) => index + 1))('generated reply %i', async (seed) => {
  const pick = seeded(seed);
  const site = createSite({ toolsets: { all: TOOLS } });
  const chat = openChat(site, { toolset: 'all', maxSteps: 3 });
  const ended = chat.send('Q');
  const runId = chat.messages[1].id;
  for (let step = 0; step < 3 && answerStep(await site.fast.nextCall(), pick); ) step++;
  await ended;

  const transport = new DefaultChatTransport({
    fetch: site.fetch,
    prepareReconnectToStreamRequest: () => ({ api: `/api/chat/runs/${runId}` }),
  });
  const stream = await transport.reconnectToStream({ chatId: chat.id });
  const errors = [];
  const theirs = (
    await Array.fromAsync(readUIMessageStream({ stream, onError: ({ message }) => errors.push(message) }))
  ).at(-1);
  expect(errors).toEqual(chat.error ? ['The model failed'] : []);

  const rows = rowsOf(theirs);
  const saved = await (await site.fetch(`/api/chat/${chat.id}/messages`)).json();
  expect(chat.messages.slice(1)).toMatchObject(rows);
  expect((await reloaded(site, chat.id)).messages.slice(1)).toMatchObject(rows);
  expect(rowsOf((await validateUIMessages({ messages: saved }))[1])).toEqual(rows);
  for (const { source, content } of chat.messages)
    if (source) expect((await Array.fromAsync(source)).join('')).toBe(content);

  // The AI SDK refuses a history with a call that has no result.
  const next = chat.send('Next');
  await Promise.race([next, site.fast.nextCall().then((call) => call.finish())]);
  await next;
  expect(chat.error).toBeUndefined();
});
