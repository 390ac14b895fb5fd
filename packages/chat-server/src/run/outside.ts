// What a request can do with a run that it neither writes nor follows.
import type { LogPage, RunKey } from '../store/contract.ts';
import { fromStore, PAGE_LENGTH, type RunContext } from './context.ts';
import type { RunEvent } from './events.ts';
import { LogReader } from './reader.ts';

/** A cursor past the end of any log, for reading nothing but a run's status. */
const PAST_THE_END = 10 ** 12;
/** How often a reader is woken, at most a second apart, before a producer that does not answer is given up on. */
const PATIENCE = 3;

/** Gives nothing for an unknown run. */
export async function statusOf(run: RunKey, context: RunContext): Promise<LogPage['status'] | undefined> {
  return (await fromStore(context.store.read(run, PAST_THE_END, 1), context))?.status;
}

/** Whether a run has an event or has ended, so that it can no longer pass to another producer. */
export async function hasBegun(run: RunKey, context: RunContext): Promise<boolean> {
  const page = await fromStore(context.store.read(run, 0, 1), context);
  return !!page && (page.events.length > 0 || page.status !== 'running');
}

/** Aborts a run and waits for its end, by which a reply is saved. Gives false for an unknown run. */
export async function stopRun(run: RunKey, context: RunContext): Promise<boolean> {
  if (!(await fromStore(context.store.abort(run), context))) return false;
  const reader = new LogReader(context, run, PAST_THE_END);
  for (let waits = 0; waits < PATIENCE && (await reader.next()).status === 'running'; ) waits++;
  reader.rest();
  return true;
}

/** All that the log has now, past a cursor. */
export async function eventsAfter(run: RunKey, cursor: number, context: RunContext): Promise<RunEvent[]> {
  const events: RunEvent[] = [];
  for (;;) {
    const page = await fromStore(context.store.read(run, cursor + events.length, PAGE_LENGTH), context);
    for (const line of page?.events ?? []) events.push(JSON.parse(line));
    if (!page || page.events.length < PAGE_LENGTH) return events;
  }
}
