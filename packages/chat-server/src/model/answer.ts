import type { FinishReason } from 'ai';
import { Refusal } from '../common/refusal.ts';
import type { RunContext } from '../run/context.ts';
import { RunError } from '../run/error.ts';
import { failure } from '../run/events.ts';
import { NO_TERMS, type Pass, passGate } from '../run/gate.ts';
import type { Producer } from '../run/producer.ts';
import { modelFailure } from './failure.ts';
import type { Scope } from './scope.ts';

/** A run that is this server's to write. Without a pass, it asks no model. */
export interface Started {
  producer: Producer;
  pass: Pass | undefined;
}

/** Does the work of a run that has begun, and ends the run as the work ends. It never rejects. */
export async function answer(
  { producer, pass }: Started,
  { limits, report, hooks }: RunContext,
  work: (scope: Scope) => Promise<FinishReason>,
): Promise<void> {
  const { signal, runningTools, meter } = producer;
  try {
    const finishReason = await work({
      signal,
      limits,
      report,
      write: (event) => producer.write(event),
      keepAlive: (ms) => producer.keepAlive(ms),
      save: async () => {},
      runningTools,
      hops: { count: 0 },
      meter,
      terms: pass ?? NO_TERMS,
      passNode: async (node, question) =>
        pass ? passGate({ ...pass.run, kind: 'node', node, question }, hooks).catch(failAtGate) : NO_TERMS,
    });
    producer.end({ type: 'finish', finishReason });
  } catch (error) {
    if (signal.aborted) return;
    report(error);
    producer.end(error instanceof RunError ? failure(error.code, error.message) : modelFailure(error));
  }
}

function failAtGate(cause: unknown): never {
  if (cause instanceof Refusal) throw new RunError(cause.code, cause.message);
  throw new RunError('server', 'The server failed', { cause });
}
