import type { Usage } from '@rillmark/chat';
import type { StepUsage } from './hooks.ts';

const COUNTS = [
  'inputTokens',
  'outputTokens',
  'totalTokens',
  'reasoningTokens',
  'cacheReadTokens',
  'cacheWriteTokens',
] as const;

/** What the calls of models for one run have used. A call is read when it is asked for, since it may never finish. */
export class Meter {
  readonly #calls: (() => StepUsage)[] = [];

  add(read: () => StepUsage): void {
    this.#calls.push(read);
  }

  get steps(): StepUsage[] {
    return this.#calls.map((read) => read());
  }

  get total(): Usage {
    const all = this.steps.map(({ usage }) => usage);
    const sums = COUNTS.map((name) => [name, all.reduce((sum, usage) => sum + usage[name], 0)]);
    return { ...Object.fromEntries(sums), isEstimate: all.some(({ isEstimate }) => isEstimate) };
  }
}
