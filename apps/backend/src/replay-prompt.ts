// What the replay models make of a prompt, without understanding it.
import type { LanguageModelV4Prompt as Prompt } from '@ai-sdk/provider';
import { type Sample, samples } from '@rillmark/samples';
import { completionOf } from './replay-completion.ts';

/** How the kit hands a model a text file. */
const TEXT_FILE = /^Attached file ("(?:[^"\\]|\\.)*"):\n/;

/** How the kit hands the conversation from one of an agent's nodes to the next. */
const HAND_OVER = '(Go on with';

/** How the kit asks for the rest of an answer. */
const GO_ON = '(Your answer was cut off';

const TITLES: Record<string, string> = {
  tour: 'A tour of Markdown',
  lists: 'Three days in Lisbon',
  math: 'Some worked maths',
  arabic: 'An answer in Arabic',
  reasoning: 'Thinking it through',
};

/** Whether the system prompt has this instruction. */
export function isAsked([first]: Prompt, instruction: string): boolean {
  return first.role === 'system' && first.content.includes(instruction);
}

/** The sample that the last question names; otherwise the next one on each turn. */
export function sampleFor(prompt: Prompt): Sample {
  const questions = questionsIn(prompt);
  return sampleNamedIn(questions.at(-1) ?? '') ?? samples[Math.max(questions.length - 1, 0) % samples.length];
}

/** The user's own words, without their files and without what the kit says in their name. */
export function questionsIn(prompt: Prompt): string[] {
  return prompt.flatMap((message) => {
    if (message.role !== 'user' || [HAND_OVER, GO_ON].some((start) => textOf(message).startsWith(start))) return [];
    return message.content
      .flatMap((part) => (part.type === 'text' && !TEXT_FILE.test(part.text) ? part.text : []))
      .join(' ');
  });
}

/** What the model has said since the last question, if the kit asks it to go on from there. */
export function saidBeforeCut(prompt: Prompt): string | undefined {
  const isGoOn = (message: Prompt[number]): boolean => textOf(message).startsWith(GO_ON);
  if (!isGoOn(prompt[prompt.length - 1])) return undefined;
  const since = prompt.slice(prompt.findLastIndex((message) => message.role === 'user' && !isGoOn(message)));
  const parts = since.flatMap((message) => (message.role === 'assistant' ? message.content : []));
  return parts.map((part) => (part.type === 'text' ? part.text : '')).join('');
}

/** Gives nothing unless the kit is asking for a conversation's title. */
export function titleFor(prompt: Prompt): string | undefined {
  if (!isAsked(prompt, 'Write a title')) return undefined;
  const [firstQuestion] = textOf(prompt[1]).split('\n');
  const { id, title } = sampleNamedIn(firstQuestion) ?? samples[0];
  return TITLES[id] ?? title;
}

/** Gives nothing unless the kit is asking for an inline completion. */
export function completionFor(prompt: Prompt): string | undefined {
  return isAsked(prompt, 'Continue the text') ? completionOf(textOf(prompt[1])) : undefined;
}

export function findingsOn({ title, text }: Sample): string {
  const words = text.trim().split(/\s+/).length;
  return `- The closest sample is **${title}**.\n- It has about ${words} words.\n- It can be written out as it is.`;
}

/** A paragraph on the files of the last question, if it has any. */
export function remarkOnFiles(prompt: Prompt): string {
  const parts = prompt.findLast((message) => message.role === 'user')?.content ?? [];
  const files = parts.flatMap((part) => {
    if (part.type === 'file') return `${asText(part.filename ?? 'a file')} (${asText(part.mediaType)})`;
    const name = TEXT_FILE.exec(part.text)?.[1];
    return name ? `${asText(JSON.parse(name))} (text)` : [];
  });
  if (files.length === 0) return '';
  const list = new Intl.ListFormat('en-GB').format(files);
  return `I was given ${list}. A replay model cannot read files, so here is a sample.\n\n`;
}

function textOf({ content: [part] }: Prompt[number]): string {
  return typeof part === 'object' && part.type === 'text' ? part.text : '';
}

function sampleNamedIn(words: string): Sample | undefined {
  return samples.find(({ id }) => words.toLowerCase().includes(id));
}

/** Escapes ASCII punctuation, so that a file's name is not read as Markdown. */
function asText(name: string): string {
  return name.replace(/[!-/:-@[-`{-~]/g, '\\$&');
}
