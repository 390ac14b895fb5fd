import type { LanguageModel } from 'ai';
import { oneLine, withoutThinking } from '../common/text.ts';
import { answer, type Started } from '../model/answer.ts';
import { ask } from '../model/ask.ts';
import type { RunContext } from '../run/context.ts';

/** How much of the text's end the model sees. */
const TEXT_LENGTH = 2000;
/** With the space before it. */
const SUGGESTION_LENGTH = 200;
/** A model that has said this much is not writing a suggestion. */
const MAX_ANSWER_LENGTH = 20_000;
// Providers trim an answer, so only the repeated word tells whether a space follows it.
const INSTRUCTIONS =
  'Continue the text that the user is typing, in their voice and language, up to the end of the sentence. Do not answer it. ' +
  'Begin with its last word as it is typed, even if that is unfinished. Write plain text, with no quotes.';

interface CompletionRequest {
  model: LanguageModel;
  system: string | undefined;
  text: string;
}

/** Writes a run whose text is one line that may follow `text`. It comes whole, since its start may be an echo. */
export async function writeSuggestion(
  { model, system, text }: CompletionRequest,
  started: Started,
  context: RunContext,
): Promise<void> {
  const { producer } = started;
  // The cut may part a pair, whose half the model would take for a character.
  const typed = text.slice(-TEXT_LENGTH).replace(/\p{Cs}/gu, '');
  const prompt = {
    model,
    system: system ? `${INSTRUCTIONS}\n\n${system}` : INSTRUCTIONS,
    messages: () => [{ role: 'user' as const, content: typed }],
    // By the time of a second try, the user has typed on.
    maxRetries: 0,
  };
  let said = '';
  if (!(await producer.begin({ type: 'start' }))) return;
  await answer(started, context, (scope) =>
    ask(prompt, scope, (part) => {
      if (part.type === 'text-delta') said += part.text;
      const { suggestion, isWhole } = suggestionIn(withoutThinking(said), typed);
      if (!isWhole && part.type !== 'finish' && said.length < MAX_ANSWER_LENGTH) return;
      producer.write({ type: 'text-start', id: 'suggestion' });
      if (suggestion) producer.write({ type: 'text-delta', id: 'suggestion', delta: suggestion });
      producer.write({ type: 'text-end', id: 'suggestion' });
      producer.end({ type: 'finish', finishReason: 'stop' });
    }),
  );
}

function suggestionIn(answer: string, typed: string): { suggestion: string; isWhole: boolean } {
  const rest = withoutEcho(answer, typed);
  const [line, ...later] = rest.trimStart().split('\n');
  const words = oneLine(line, SUGGESTION_LENGTH - 1);
  const gap = words && /^\s/.test(rest) && /\S$/.test(typed) ? ' ' : '';
  const mayBeEcho = typed.includes(answer.trim());
  return { suggestion: gap + words, isWhole: !mayBeEcho && (later.length > 0 || line.length > SUGGESTION_LENGTH) };
}

/** Models repeat the last word as they are told to, or all of the text, or nothing. */
function withoutEcho(answer: string, typed: string): string {
  const text = typed.trimEnd();
  const said = answer.trimStart();
  // Not all languages put spaces between words.
  for (const { index } of new Intl.Segmenter(undefined, { granularity: 'word' }).segment(text)) {
    const end = text.slice(index);
    if (end.length > said.length || said.slice(0, end.length).toLowerCase() !== end.toLowerCase()) continue;
    const rest = said.slice(end.length);
    // After a space, a word that only begins like the last one is the next one.
    const isAfterSpace = text !== typed || answer.startsWith(' ');
    if (isAfterSpace && /^[\p{L}\p{N}]/u.test(rest)) continue;
    // A comma cannot follow a space that is typed already.
    return text === typed ? rest : rest.replace(/^\p{P}+/u, '');
  }
  return answer;
}
