import type { ChatErrorReason } from '@rillmark/chat';
import { failureOf, type Question, type Reply } from '../../conversation/message.ts';
import { type FileInfo, isCall, type ModelOutput, type Part } from '../../conversation/part.ts';
import type { History } from './history.ts';

/** A question with its reply. A prompt has all of a turn or none of it, so no call is parted from its result. */
export interface Turn {
  /** Its place on the branch. */
  index: number;
  text: string;
  files: readonly FileInfo[];
  /** Files of which the model is told only the name. */
  withheld: readonly Pick<FileInfo, 'name' | 'mimeType'>[];
  /** How many of the model's own files have given way to a note. */
  withheldMade?: number | undefined;
  parts: readonly Part[];
  /** The key of the model that was asked. */
  modelKey?: string | undefined;
  /** `live` is the turn that is being answered, which is the last. */
  state: 'live' | 'finished' | 'cut-off';
  /** Why its reply failed, if that is known. */
  failure?: ChatErrorReason | undefined;
}

export function turnsOf({ branch, reply, refusedIds }: History): Turn[] {
  const turns: Turn[] = [];
  for (const message of [...branch, reply]) {
    if (message.role === 'user') {
      // After these decisions, the same turn goes on.
      if (message.approval?.approved || message.goesOn) continue;
      const { files } = message;
      turns.push({ index: turns.length, text: wordsOf(message), files, withheld: [], parts: [], state: 'cut-off' });
      continue;
    }
    const turn = turns[turns.length - 1];
    const { model } = message;
    turn.parts = joined(turn.parts, withWaitingDenied(message.parts));
    turn.modelKey = model;
    turn.state = stateOf(message);
    // A question that this model has refused on another branch stays refused, until it has answered it.
    const isOpen = message === reply || (model === reply.model && turn.state === 'finished');
    turn.failure = !isOpen && refusedIds?.has(message.parentId) ? 'content-refused' : failureOf(message);
  }
  turns[turns.length - 1].state = 'live';
  return turns;
}

export function stateOf({ ending }: Reply): Turn['state'] {
  return ending && 'finishReason' in ending && ending.finishReason !== 'aborted' ? 'finished' : 'cut-off';
}

/** A call that a reply has paused at counts as denied, unless a later reply has it again. */
function withWaitingDenied(parts: readonly Part[]): readonly Part[] {
  const last = parts.at(-1);
  const waiting = last?.type === 'data-approval' && last.pause?.calls;
  if (!waiting) return parts;
  return parts.map((part) =>
    isCall(part) && part.state === 'input-available' && waiting.some(({ toolCallId }) => toolCallId === part.toolCallId)
      ? { ...part, state: 'output-error', modelOutput: denial('The user went on without allowing this call.') }
      : part,
  );
}

export function denial(reason: string | undefined): ModelOutput {
  return { type: 'execution-denied', reason };
}

/** The calls that a reply has before its first step are those of the reply before it, whose places they take. */
function joined(earlier: readonly Part[], later: readonly Part[]): Part[] {
  const parts = [...earlier];
  let hasBegun = false;
  for (const part of later) {
    hasBegun ||= part.type === 'step-start';
    const isSame = (other: Part): boolean => isCall(other) && isCall(part) && other.toolCallId === part.toolCallId;
    const at = hasBegun || !isCall(part) ? -1 : parts.findLastIndex(isSame);
    if (at < 0) parts.push(part);
    else parts[at] = { ...parts[at], modelOutput: undefined, ...part } as Part;
  }
  return parts;
}

function wordsOf({ text, approval }: Question): string {
  return approval ? `(I did not allow the step "${approval.toolName}".) ${text}`.trim() : text;
}
