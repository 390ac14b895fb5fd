import type { ChatErrorReason } from '@rillmark/chat';
import type { Fit } from '../conversation/part.ts';
import type { Turn } from './input/turns.ts';
import { isRejection } from './rules/failed-turns.ts';
import { countBinaryFiles } from './rules/files.ts';
import { hasNativeParts } from './rules/other-providers.ts';
import type { Window } from './rules/window.ts';

/** What a provider has against a prompt. */
export type Complaint = 'tokens' | 'tokens-a-minute' | 'bytes' | 'files' | 'unknown';

/** A prompt, as it was sent. */
export interface Sent {
  fit: Fit;
  turns: readonly Turn[];
  window: Window;
  /** Why the turn before has failed, if it has. */
  lastFailure: ChatErrorReason | undefined;
}

type Remedy = (sent: Sent) => Fit | undefined;

/** The smallest loss that may make the provider take the prompt. Gives nothing if none is left to try. */
export function refit(sent: Sent, complaint: Complaint): Fit | undefined {
  for (const remedy of remediesFor(complaint, sent)) {
    const fit = remedy(sent);
    if (fit) return fit;
  }
  return undefined;
}

function remediesFor(complaint: Complaint, { lastFailure }: Sent): Remedy[] {
  if (complaint === 'tokens') return [halveForGood];
  if (complaint === 'bytes') return [dropOlderFiles, halve];
  // The rest may pass, or be the fault of the app's settings. So they cost turns only at the second failure in a row.
  if (complaint === 'tokens-a-minute') return lastFailure === 'rate-limit' ? [halveForGood] : [];
  const whenStuck = isRejection(lastFailure) ? [dropRejected, makePortable, dropFiles, halve] : [];
  return complaint === 'files' ? [dropFiles, ...whenStuck] : [...whenStuck, makePortable, dropFiles];
}

function halve({ window }: Sent): Fit | undefined {
  return window.cutTo(window.tokens / 2);
}

/** Also keeps the size in mind, unless files make it a guess. Later prompts are then cut before they fail. */
function halveForGood(sent: Sent): Fit | undefined {
  const fit = halve(sent);
  if (!fit || sent.turns.some(countBinaryFiles)) return fit;
  return { ...fit, maxTokens: Math.min(Math.floor(sent.window.tokens * 0.75), fit.maxTokens ?? Infinity) };
}

function dropFiles({ fit, turns }: Sent): Fit | undefined {
  const last = earlierWithFiles(turns).at(-1);
  return last && { ...fit, filesFrom: last.index + 1 };
}

function dropOlderFiles({ fit, turns }: Sent): Fit | undefined {
  const earlier = earlierWithFiles(turns);
  const middle = earlier.at(Math.ceil(earlier.length / 2) - 1);
  return middle && { ...fit, filesFrom: middle.index + 1 };
}

function earlierWithFiles(turns: readonly Turn[]): Turn[] {
  return turns.slice(0, -1).filter(countBinaryFiles);
}

function makePortable({ fit, turns }: Sent): Fit | undefined {
  const last = turns.findLast((turn) => turn.index >= fit.nativeFrom && hasNativeParts(turn));
  return last && { ...fit, nativeFrom: last.index + 1 };
}

function dropRejected({ fit, turns }: Sent): Fit | undefined {
  const last = turns.findLast(({ index, failure }) => index >= fit.rejectedFrom && isRejection(failure));
  return last && { ...fit, rejectedFrom: last.index + 1 };
}
