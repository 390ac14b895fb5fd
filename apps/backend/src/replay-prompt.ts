// What the replay models make of a prompt, without understanding it.
import type { LanguageModelV4Prompt as Prompt } from '@ai-sdk/provider';
import { type Sample, samples } from '@rillmark/samples';

/** How the kit hands a model a text file. */
const TEXT_FILE = /^Attached file ("(?:[^"\\]|\\.)*"):\n/;

const TITLES: Record<string, string> = {
  tour: 'A tour of Markdown',
  lists: 'Three days in Lisbon',
  math: 'Some worked maths',
  arabic: 'An answer in Arabic',
  reasoning: 'Thinking it through',
};

/** The sample that the last question names; otherwise the next one on each turn. */
export function sampleFor(prompt: Prompt): Sample {
  const questions = prompt.filter((message) => message.role === 'user');
  const texts = (questions.at(-1)?.content ?? []).map((part) => (part.type === 'text' ? part.text : ''));
  const words = texts.filter((text) => !TEXT_FILE.test(text)).join(' ');
  return sampleNamedIn(words) ?? samples[Math.max(questions.length - 1, 0) % samples.length];
}

/** Gives nothing unless the kit is asking for a conversation's title. */
export function titleFor([system, transcript]: Prompt): string | undefined {
  if (system.role !== 'system' || !system.content.startsWith('Write a title')) return undefined;
  const [part] = transcript.content;
  const firstQuestion = typeof part === 'object' && part.type === 'text' ? part.text.split('\n')[0] : '';
  const { id, title } = sampleNamedIn(firstQuestion) ?? samples[0];
  return TITLES[id] ?? title;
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

function sampleNamedIn(words: string): Sample | undefined {
  return samples.find(({ id }) => words.toLowerCase().includes(id));
}

/** Escapes ASCII punctuation, so that a file's name is not read as Markdown. */
function asText(name: string): string {
  return name.replace(/[!-/:-@[-`{-~]/g, '\\$&');
}
