// Turns as a model's messages. Each step of a reply is asked with these too, so a later turn replays what the model saw.

import type { ModelMessage, UserContent } from 'ai';
import { decodeText, isText } from '../common/text-file.ts';
import { isFile } from '../conversation/part.ts';
import type { ReadFile } from './input/history.ts';
import type { Turn } from './input/turns.ts';
import { markOf } from './rules/bound-thinking.ts';
import { type Step, stepsOf } from './steps.ts';

const NO_ANSWER = '(I did not get to answer.)';
/** Providers refuse a last message that is the model's, or answer it anew. */
const GO_ON =
  '(Your answer was cut off. Go on from its very last character, without repeating it or remarking on this.)';

export async function messagesOf(
  turns: readonly Turn[],
  summary: string | undefined,
  readFile: ReadFile,
): Promise<ModelMessage[]> {
  const messages: ModelMessage[] = [];
  for (const turn of turns) {
    const content = await contentOf(turn, readFile);
    if (summary && turn === turns[0])
      content.unshift({ type: 'text', text: `(Earlier in this conversation: ${summary})` });
    addQuestion(messages, content);
    const made = new Map<string, Uint8Array>();
    for (const { file } of turn.parts.filter(isFile)) made.set(file.id, await readFile(file));
    for (const step of stepsOf(turn, made)) {
      // Providers take a last answer for one to finish, or refuse it, so an agent's next node needs a question.
      if (typeof step !== 'string') addStep(messages, step);
      else if (messages.at(-1)?.role !== 'user') addQuestion(messages, `(Go on with the next step, "${step}".)`);
    }
  }
  return messages;
}

function addQuestion(messages: ModelMessage[], content: UserContent): void {
  const last = messages.at(-1);
  // Some providers refuse a question that follows a question, or a tool's result.
  if (last && last.role !== 'assistant') messages.push({ role: 'assistant', content: NO_ANSWER });
  messages.push({ role: 'user', content });
}

function addStep(messages: ModelMessage[], { start, said, results, isContinued }: Step): void {
  const content = said.slice(0, said.findLastIndex(({ type }) => type !== 'reasoning') + 1);
  if (content.length > 0) messages.push({ role: 'assistant', content, ...markOf(start) });
  if (results.length > 0) messages.push({ role: 'tool', content: results });
  if (isContinued && messages.at(-1)?.role === 'assistant') addQuestion(messages, GO_ON);
}

async function contentOf({ text, files, withheld }: Turn, readFile: ReadFile): Promise<Exclude<UserContent, string>> {
  const content: Exclude<UserContent, string> = [];
  for (const file of withheld) content.push({ type: 'text', text: `${labelOf(file)} is no longer shown.` });
  for (const file of files) {
    const data = await readFile(file);
    // Few providers take text as a file, and all take it as text.
    if (isText(file.mimeType)) content.push({ type: 'text', text: `${labelOf(file)}:\n${decodeText(data)}` });
    else content.push({ type: 'file', data, mediaType: file.mimeType, filename: file.name });
  }
  if (text.trim()) content.push({ type: 'text', text });
  return content;
}

function labelOf({ name, mimeType }: Turn['withheld'][number]): string {
  return `Attached file ${JSON.stringify(name ?? mimeType)}`;
}
