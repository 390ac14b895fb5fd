import type { FinishReason } from 'ai';
import { Refusal } from '../common/refusal.ts';
import type { Message, Reply } from '../conversation/message.ts';
import type { ApprovalPart } from '../conversation/part.ts';
import type { Scope } from '../model/scope.ts';
import type { History } from '../prompt/input/history.ts';
import { askedAt, pauseAt } from './approval.ts';
import { closedParts, retell } from './retell.ts';
import type { Resumption } from './settle.ts';
import { type Speaker, transcribe } from './transcribe.ts';

/** Who writes a reply: a model, or an agent. */
export interface Author {
  /** The keys that the reply is stored with. */
  keys: Pick<Reply, 'model' | 'agent'>;
  /** What the app is asked about. Without it, no model is used. */
  kind: 'reply' | 'agent' | undefined;
  /** Throws a refusal if the conversation, as it is now, does not allow the request. */
  admit?(messages: readonly Message[]): void;
  write(history: History, scope: Scope): Promise<FinishReason>;
}

/** A model, as one request has it. */
export interface ChosenModel extends Speaker {
  modelKey: string;
  /** The keys by which it was chosen. */
  choices: ApprovalPart['choices'];
}

export function modelAuthor(chosen: ChosenModel, resumption?: Resumption): Author {
  return {
    keys: { model: chosen.modelKey },
    kind: 'reply',
    admit: refuseIfAgents,
    async write(history, scope) {
      const { finishReason, pause } = await transcribe(chosen, history, scope, resumption);
      const { reply } = history;
      return pause ? pauseAt(askedAt(pause, reply), { choices: chosen.choices, pause }, reply, scope) : finishReason;
    },
  };
}

/** Writes a reply that begins with all that `cutOff` has, so that its text goes on in one piece. */
export function continuing(cutOff: Reply, author: Author): Author {
  return {
    ...author,
    async write(history, scope) {
      retell(closedParts(cutOff), history.reply, scope, (index) => history.fileUrl?.(cutOff.id, index) ?? '');
      await scope.save();
      return author.write(history, scope);
    },
  };
}

/** A model would see what the agent's tools have found, outside the graph and its prompts. */
function refuseIfAgents(messages: readonly Message[]): void {
  if (messages.some((message) => message.role === 'assistant' && message.agent !== undefined)) {
    throw new Refusal('bad-request', "This conversation is an agent's, and only an agent can go on with it");
  }
}
