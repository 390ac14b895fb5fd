import { randomId } from '../common/ids.ts';
import { pulseOf } from '../common/limits.ts';
import { Refusal } from '../common/refusal.ts';
import type { Lease, RunKey } from '../store/contract.ts';
import { fromStore, type RunContext } from './context.ts';
import { endingOf, type LastEvent } from './events.ts';
import { type Pass, passGate } from './gate.ts';
import type { RunInfo } from './hooks.ts';
import type { Meter } from './meter.ts';
import { hasBegun } from './outside.ts';
import { Producer } from './producer.ts';

/** Gives the right to write a run, or nothing if another request has it. Unused, it lapses or passes to a retry. */
export async function claim(run: RunKey, context: RunContext): Promise<Lease | undefined> {
  const { store, limits } = context;
  const lease = { producer: randomId(), ms: limits.leaseMs };
  const outcome = await fromStore(store.start(run, lease, Math.min(limits.runsPerOwner, 2 ** 31)), context);
  if (outcome === 'too-many') {
    throw new Refusal(
      'too-many-runs',
      `Too many answers are being written at once. The limit is ${limits.runsPerOwner}`,
    );
  }
  return outcome === 'started' ? lease : undefined;
}

/** Without a pass, the run asks no model, and the app hears nothing of it. */
export function produce(run: RunKey, lease: Lease, context: RunContext, pass: Pass | undefined): Producer {
  const producer = new Producer(context, run, lease);
  const { onRunEnd, shareUsage } = context.hooks;
  let told: Promise<void> | undefined;
  if (pass && (onRunEnd || shareUsage)) {
    producer.onEnd = async (event) => {
      told = tellEnd(pass.run, event, producer.meter, context);
      // The next request should find the usage counted, but a slow app must not hold the reader up.
      await within(pulseOf(context.limits), told);
      return shareUsage ? { ...event, messageMetadata: { usage: producer.meter.total } } : event;
    };
  }
  context.waitUntil(producer.done.then(() => told));
  return producer;
}

/** Starts a run that writes no reply, if the app allows it. Gives nothing if an earlier copy of the request has. */
export async function startAlone(
  info: RunInfo,
  context: RunContext,
): Promise<{ producer: Producer; pass: Pass } | undefined> {
  const run = { owner: info.owner, id: info.id };
  // A repeated request must not be refused for what its first copy has used.
  if (context.hooks.beforeRun && (await hasBegun(run, context))) return undefined;
  const pass = await passGate(info, context.hooks);
  const lease = await claim(run, context);
  return lease && { producer: produce(run, lease, context, pass), pass };
}

async function tellEnd(run: RunInfo, event: LastEvent, meter: Meter, { hooks, report }: RunContext): Promise<void> {
  try {
    await hooks.onRunEnd?.({ ...run, ...endingOf(event), usage: meter.total, steps: meter.steps });
  } catch (error) {
    report(error);
  }
}

async function within(ms: number, work: Promise<void>): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  await new Promise((resolve) => {
    timer = setTimeout(resolve, ms);
    work.then(resolve);
  });
  clearTimeout(timer);
}
