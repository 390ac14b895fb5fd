import { answer, type Started } from '../model/answer.ts';
import { historyOf } from '../prompt/input/history.ts';
import type { RunContext } from '../run/context.ts';
import { type Speaker, transcribe } from './transcribe.ts';

/** Writes a run that answers one question, in no conversation. */
export async function writeAnswer(
  { messageId, text, ...speaker }: Speaker & { messageId: string; text: string },
  started: Started,
  context: RunContext,
): Promise<void> {
  if (!(await started.producer.begin({ type: 'start', messageId }))) return;
  await answer(started, context, async (scope) => (await transcribe(speaker, historyOf(text), scope)).finishReason);
}
