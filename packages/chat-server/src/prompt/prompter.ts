import type { ModelMessage } from 'ai';
import { hashOn } from '../common/ids.ts';
import type { Limits } from '../common/limits.ts';
import type { Fit, StepPart } from '../conversation/part.ts';
import type { Call } from './input/call.ts';
import type { History } from './input/history.ts';
import { turnsOf } from './input/turns.ts';
import { messagesOf } from './messages.ts';
import { type Complaint, refit, type Sent } from './refit.ts';
import { withThinkingThatHolds } from './rules/bound-thinking.ts';
import { withoutFailures } from './rules/failed-turns.ts';
import { countWithheld, withFilesThatFit } from './rules/files.ts';
import { forProvider } from './rules/other-providers.ts';
import { withoutRefusedContent } from './rules/refused-content.ts';
import { cutText, withResultsCut } from './rules/tool-results.ts';
import { Window } from './rules/window.ts';
import { summaryRequest } from './summary.ts';

/** Whom the prompts are for. */
export interface Addressee {
  provider: string;
  modelId: string;
  system: string | undefined;
  toolNames: readonly string[];
}

interface Setting {
  limits: Limits;
  signal: AbortSignal;
  report(error: unknown): void;
}

/** Thrown for a turn that is past `limits.promptTokens` by itself. */
export class OverBudget extends Error {}

/** A cut leaves this share of the budget in use, and so room for the next turns. */
const AFTER_A_CUT = 2 / 3;

/** Makes one model's prompts from a history. What is stored is never cut, and a cut is kept only once it has worked. */
export class Prompter {
  readonly #history: History;
  readonly #system: string | undefined;
  readonly #provider: string;
  readonly #modelName: string;
  readonly #setting: Setting;
  #fit: Fit;
  #storedFit: Fit;
  #sent: Sent | undefined;
  #prefix: number | undefined;

  constructor(history: History, { provider, modelId, system, toolNames }: Addressee, setting: Setting) {
    this.#history = history;
    this.#system = system;
    // A gateway has the provider in the model's id.
    this.#provider = [provider, ...modelId.split('/').slice(0, -1)].join(' ');
    this.#setting = setting;
    this.#modelName = [history.reply.model, provider, modelId].join(' ');
    // With other tools or another budget, there is another amount of room.
    const key = hashOn(0, [this.#modelName, setting.limits.promptTokens, ...toolNames].join(' '));
    this.#fit = this.#storedFit = lastFit(history, key);
  }

  /** The next step's, which follow all that the reply has so far. */
  async messages(): Promise<ModelMessage[]> {
    this.#sent = undefined;
    let sent = this.#select();
    for (let fit = this.#withinBudget(sent); fit; fit = this.#withinBudget(sent)) {
      await this.#adopt(fit, sent);
      sent = this.#select();
    }
    this.#sent = sent;
    return messagesOf(sent.turns, sent.fit.summary, this.#history.readFile);
  }

  /** The last look at a call, once the AI SDK has added the tools to those messages. */
  finish(call: Call): Call {
    const { prompt, prefix } = withThinkingThatHolds(call, this.#modelName);
    this.#prefix = prefix;
    return { ...call, prompt };
  }

  /** Gives whether the next messages will differ, in a way that may answer the complaint. */
  async refit(complaint: Complaint): Promise<boolean> {
    const sent = this.#sent;
    const fit = sent && refit(sent, complaint);
    if (fit) await this.#adopt(fit, sent);
    return !!fit;
  }

  /** What a step keeps of its prompt, once the provider has taken that. */
  accepted(): Omit<StepPart, 'type'> {
    const sent = this.#sent?.turns ?? [];
    const turns = (sent.at(-1)?.index ?? 0) + 1 - sent.length;
    const files = sent.reduce((sum, turn) => sum + countWithheld(turn), 0);
    const fit = this.#fit === this.#storedFit ? undefined : this.#fit;
    this.#storedFit = this.#fit;
    return {
      provider: this.#provider,
      prefix: this.#prefix,
      omitted: turns + files > 0 ? { turns, files } : undefined,
      fit,
    };
  }

  #select(): Sent {
    const { attachmentBytes, toolResultCharacters } = this.#setting.limits;
    const fit = this.#fit;
    const all = turnsOf(this.#history);
    const wanted = withoutFailures(withoutRefusedContent(all.slice(fit.turnsFrom)), fit).map((turn) =>
      withResultsCut(forProvider(turn, this.#provider, fit), toolResultCharacters),
    );
    const turns = withFilesThatFit(wanted, fit, attachmentBytes * 2);
    return { fit, turns, window: new Window(turns, fit, this.#system), lastFailure: all.at(-2)?.failure };
  }

  /** A smaller fit, if the prompt needs one. */
  #withinBudget({ fit, turns, window }: Sent): Fit | undefined {
    const { promptTokens } = this.#setting.limits;
    // The size that we have learnt is a guess, and not worth the turn that a question follows.
    const budget = Math.min(promptTokens, turns.length > 2 ? (fit.maxTokens ?? Infinity) : Infinity);
    if (budget === Infinity || window.tokens <= budget) return undefined;
    const smaller = window.cutTo(budget * AFTER_A_CUT);
    if (!smaller) throw new OverBudget(`A turn has more than ${promptTokens} tokens, which is limits.promptTokens`);
    return smaller;
  }

  async #adopt(fit: Fit, { turns }: Sent): Promise<void> {
    const { summarize, readFile } = this.#history;
    const { limits, signal, report } = this.#setting;
    const older = turns.filter(({ index }) => index < fit.turnsFrom);
    this.#fit = fit;
    if (!summarize || older.length === 0) return;
    try {
      const summary = await summarize(await summaryRequest(older, fit.summary, readFile), signal);
      this.#fit = { ...fit, summary: cutText(summary, limits.toolResultCharacters) };
    } catch (cause) {
      signal.throwIfAborted();
      report(new Error('The older turns are left out without a summary', { cause }));
    }
  }
}

function lastFit({ branch, reply }: History, key: number): Fit {
  const parts = [...branch, reply].flatMap((message) => (message.role === 'assistant' ? message.parts : []));
  const fits = parts.map((part) => (part.type === 'step-start' ? part.fit : undefined));
  return (
    fits.findLast((fit) => fit?.key === key) ?? {
      key,
      turnsFrom: 0,
      filesFrom: 0,
      nativeFrom: 0,
      rejectedFrom: 0,
    }
  );
}
