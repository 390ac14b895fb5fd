import type { LanguageModel } from 'ai';
import { oneLine, withoutThinking } from '../common/text.ts';
import type { Conversation } from '../conversation/conversation.ts';
import { type Message, textOf } from '../conversation/message.ts';
import { answer, type Started } from '../model/answer.ts';
import { ask } from '../model/ask.ts';
import { failure, type LastEvent } from '../run/events.ts';

const MESSAGES = 6;
const MESSAGE_LENGTH = 600;
const MAX_WORDS = 6;
const MAX_LENGTH = 80;
/** A model that has said this much is not writing a title. */
const MAX_ANSWER_LENGTH = 20_000;
const INSTRUCTIONS =
  'Write a title of two to six words for the conversation, in its language. Answer with the title alone, with no quotes.';

export interface TitleRequest {
  model: LanguageModel;
  branch: readonly Message[];
  /** Whether a title that is there, or that comes meanwhile, stays. */
  once: boolean;
  /** The title that stays, if it is there already. */
  known: string | undefined;
}

/** Writes a run whose `data-title` events each have the title so far, and saves the last. */
export async function writeTitle(
  { model, branch, once, known }: TitleRequest,
  conversation: Conversation,
  started: Started,
): Promise<void> {
  const { context } = conversation;
  const { producer } = started;
  let said = '';
  let shown = '';
  function show(title: string): void {
    if (title && title !== shown) producer.write({ type: 'data-title', data: title, transient: true });
    shown = title;
  }
  function finish(title: string): void {
    show(title);
    producer.end({ type: 'finish', finishReason: 'stop' });
  }

  producer.beforeEnd = async (event): Promise<LastEvent> => {
    if (event.type !== 'finish') return event;
    try {
      // The conversation may have been cleared and begun again.
      if (await conversation.message(branch[0].id))
        await conversation.inStore((store, key) => store.setTitle(key, shown, once));
      return event;
    } catch (error) {
      context.report(error);
      return failure('server', 'The title could not be saved');
    }
  };
  if (!(await producer.begin({ type: 'start' }))) return;
  if (known) return finish(known);

  const transcript = branch
    .slice(0, MESSAGES)
    .map((message) => `${message.role}: ${oneLine(wordsOf(message), MESSAGE_LENGTH)}`);
  const messages = [{ role: 'user' as const, content: transcript.join('\n') }];
  await answer(started, context, (scope) =>
    ask({ model, system: INSTRUCTIONS, messages: () => messages }, scope, (part) => {
      if (part.type === 'text-delta') said += part.text;
      const { title, isWhole } = titleIn(said);
      if (!isWhole && part.type !== 'finish' && said.length < MAX_ANSWER_LENGTH) return show(title);
      const fallback = titleIn(oneLine(wordsOf(branch[0]), MESSAGE_LENGTH)).title;
      finish(hasTwoWords(title) || (title && !hasTwoWords(fallback)) ? title : fallback || 'Untitled conversation');
    }),
  );
}

function wordsOf(message: Message): string {
  return (
    textOf(message).trim() || (message.role === 'user' ? message.files.map(({ name }) => name ?? '').join(' ') : '')
  );
}

/** Models think aloud, introduce a title, label it, quote it and mark it up. */
function titleIn(answer: string): { title: string; isWhole: boolean } {
  const lines = withoutThinking(answer).split('\n');
  const cleaned = lines.map((line) =>
    oneLine(line.replace(/[*`"“”„«»「」]/g, ''), MESSAGE_LENGTH)
      .replace(/^[#>\s-]*(?:title\s*:\s*)?/i, '')
      .replace(/^(['‘_])(.*)['’_]\.?$/, '$2'),
  );
  const index = cleaned.findIndex((line) => line && !/[:：]$/.test(line));
  const words = cleaned[index]?.split(' ') ?? [];
  const title = oneLine(words.slice(0, MAX_WORDS).join(' '), MAX_LENGTH).replace(/[.,;。，]+$/, '');
  // A line is not cut off sooner, since it may yet turn out to introduce the title.
  return { title, isWhole: index >= 0 && index < lines.length - 1 };
}

/** Not all languages put spaces between words. */
function hasTwoWords(text: string): boolean {
  return (
    [...new Intl.Segmenter(undefined, { granularity: 'word' }).segment(text)].filter((word) => word.isWordLike).length >
    1
  );
}
