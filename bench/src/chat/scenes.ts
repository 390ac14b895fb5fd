import type { UIMessageChunk } from 'ai';
import type { Scene } from '../../page/hooks/conversation.ts';
import { chunksOf, textOfShape } from '../shapes.ts';
import { DELTA_LENGTH } from './script.ts';

/** What the model writes, and the events that carry it. */
export interface Answer {
  text: string;
  start: UIMessageChunk;
  deltas: UIMessageChunk[];
  end: UIMessageChunk[];
}

const MESSAGE_LENGTH = 500;

export function textAnswer(length: number, answers: string[]): Answer {
  const text = textOfShape('answers', length, answers);
  const id = '0';
  return {
    text,
    start: { type: 'text-start', id },
    deltas: chunksOf(text, DELTA_LENGTH).map((delta) => ({ type: 'text-delta', id, delta })),
    end: [{ type: 'text-end', id }],
  };
}

/** A call of a tool that writes a file of `length` characters. */
export function toolAnswer(length: number): Answer {
  const input = { path: 'notes.md', content: textOfShape('fence', length, []) };
  const text = JSON.stringify(input);
  const [toolCallId, toolName] = ['call', 'writeFile'];
  return {
    text,
    start: { type: 'tool-input-start', toolCallId, toolName },
    deltas: chunksOf(text, DELTA_LENGTH).map((inputTextDelta) => ({
      type: 'tool-input-delta',
      toolCallId,
      inputTextDelta,
    })),
    end: [
      { type: 'tool-input-available', toolCallId, toolName, input },
      { type: 'tool-output-available', toolCallId, output: 'Written' },
    ],
  };
}

function historyOf(count: number): Scene['history'] {
  const text = textOfShape('paragraph', MESSAGE_LENGTH, []);
  const idOf = (index: number): string => index.toString(16).padStart(32, '0');
  return Array.from({ length: count }, (_, index) => ({
    id: idOf(index),
    parentId: index ? idOf(index - 1) : undefined,
    parts: [{ type: 'text', text }],
    ...(index % 2 ? { role: 'assistant', metadata: { finishReason: 'stop' } } : { role: 'user' }),
  }));
}

/** `answer` as the reply that follows `earlier` messages and a question, with `perRead` deltas in each read. */
export function sceneOf({ start, deltas, end }: Answer, perRead: number, earlier: number): Scene {
  let cursor = 0;
  const sse = (events: UIMessageChunk[]): string =>
    events.map((event) => `id: ${++cursor}\ndata: ${JSON.stringify(event)}\n\n`).join('');
  return {
    history: historyOf(earlier),
    opening: sse([{ type: 'start' }, { type: 'start-step' }, start]),
    reads: Array.from({ length: Math.ceil(deltas.length / perRead) }, (_, read) =>
      sse(deltas.slice(read * perRead, (read + 1) * perRead)),
    ),
    closing: `${sse([...end, { type: 'finish-step' }, { type: 'finish', finishReason: 'stop' }])}data: [DONE]\n\n`,
  };
}
