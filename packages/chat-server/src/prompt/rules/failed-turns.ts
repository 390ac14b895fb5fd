// A turn that was too long for a model, or whose request was refused, must not fail the turns after it.
import type { Fit } from '../../conversation/part.ts';
import type { Turn } from '../input/turns.ts';
import { withoutBinaryFiles } from './files.ts';
import { withResultsCut } from './tool-results.ts';

/** Enough to tell what a tool did. */
const SHORT_RESULT_LENGTH = 1000;

export function withoutFailures(turns: readonly Turn[], fit: Fit): Turn[] {
  const { modelKey } = turns[turns.length - 1];
  return turns.flatMap((turn) => {
    // Another model may have a larger window, or read images.
    if (turn.modelKey !== modelKey) return turn;
    // If the model has begun to answer, the question was fine, and a tool's result was not.
    const hasBegun = turn.parts.some(({ type }) => type === 'step-start');
    if (turn.failure === 'prompt-too-long') return hasBegun ? withResultsCut(turn, SHORT_RESULT_LENGTH) : [];
    if (isRejection(turn.failure) && turn.index < fit.rejectedFrom) return [];
    return turn.failure === 'file-refused' && !hasBegun ? withoutBinaryFiles(turn) : turn;
  });
}

export function isRejection(failure: Turn['failure']): boolean {
  return failure === 'request-refused' || failure === 'file-refused';
}
