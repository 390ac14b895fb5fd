import type { FinishReason } from 'ai';
import type { Complaint } from '../prompt/refit.ts';
import { RunError } from '../run/error.ts';
import { type Diagnosis, diagnose } from './diagnose.ts';
import type { Scope } from './scope.ts';
import { type Progress, type Request, streamSteps, type TakePart } from './stream-steps.ts';

/** All that a model is asked with. */
export interface Prompt extends Request {
  /** How often a step is tried again after a failure that may pass. Default: the app's setting, or 2. */
  maxRetries?: number;
  /** How many steps were taken before a pause. */
  stepsTaken?: number | undefined;
  /** Gives whether it has changed the messages, so that the provider may take them. */
  refit?(complaint: Complaint): Promise<boolean>;
}

const FIRST_WAIT_MS = 2000;
/** Nobody sits through a longer one. The user is told instead. */
const MAX_WAIT_MS = 60_000;

/** Asks the model, and gives what it says to `take`. Rejects if the model fails, or the run ends first. */
export async function ask(prompt: Prompt, scope: Scope, take: TakePart): Promise<FinishReason> {
  const { maxSteps = 1, maxRetries = scope.terms.settings.maxRetries ?? 2, stepsTaken = 0 } = prompt;
  const progress: Progress = { steps: stepsTaken, isMidStep: false, offeredTools: new Set() };
  /** By the step. */
  const retries: number[] = [];
  for (;;) {
    try {
      const { finishReason, rawFinishReason } = await streamSteps(prompt, progress, scope, take);
      // Anthropic pauses a long use of its own tools, and asks to be continued.
      if (rawFinishReason !== 'pause_turn') return finishReason;
      if (progress.steps >= maxSteps) return 'tool-calls';
    } catch (error) {
      // What a client has been shown cannot be taken back.
      if (progress.isMidStep || scope.signal.aborted || error instanceof RunError) throw error;
      const diagnosis = diagnose(error);
      if (diagnosis.complaint && (await prompt.refit?.(diagnosis.complaint))) continue;
      const tries = retries[progress.steps] ?? 0;
      const ms = diagnosis.retryAfterMs ?? FIRST_WAIT_MS * 2 ** tries;
      if (!diagnosis.isPassing || tries >= maxRetries || ms >= MAX_WAIT_MS) throw error;
      retries[progress.steps] = tries + 1;
      await wait(ms, diagnosis, scope);
    }
  }
}

async function wait(ms: number, { reason }: Diagnosis, { write, keepAlive, signal }: Scope): Promise<void> {
  write({ type: 'data-waiting', data: { reason, until: Date.now() + ms }, transient: true });
  keepAlive(ms);
  await new Promise<void>((resolve) => {
    const timer = setTimeout(end, ms);
    function end(): void {
      clearTimeout(timer);
      signal.removeEventListener('abort', end);
      resolve();
    }
    signal.addEventListener('abort', end);
  });
}
