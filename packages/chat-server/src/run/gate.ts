// Every way to a model passes here.
import { isName } from '../common/ids.ts';
import { asJson } from '../common/json.ts';
import { Refusal } from '../common/refusal.ts';
import { OWN_DATA, type RunEvent } from './events.ts';
import type { RunAdditions, RunHooks, RunInfo, RunSettings } from './hooks.ts';
import { sourceEvent } from './sources.ts';

/** What the app wants of a use of a model. */
export interface Terms {
  settings: RunSettings;
  /** Follows the system prompt. */
  system?: string | undefined;
  /** Its sources and data, for the reply. */
  events: readonly RunEvent[];
}

/** The app's leave for a run. */
export interface Pass extends Terms {
  run: RunInfo;
}

export const NO_TERMS: Terms = { settings: {}, events: [] };

/** Throws a refusal if the app refuses, and its error if it fails. */
export async function passGate(run: RunInfo, { beforeRun, settings }: RunHooks): Promise<Pass> {
  const { refuse, system, citations = [], data = {} }: RunAdditions = (await beforeRun?.({ ...run })) ?? {};
  if (refuse !== undefined) throw new Refusal('forbidden', refuse || 'This is not allowed');
  return {
    run,
    settings: (typeof settings === 'function' ? await settings({ ...run }) : settings) ?? {},
    system,
    events: [...citations.map(citationEvent), ...Object.entries(data).map(dataEvent)],
  };
}

/** A node's terms, within those of its agent. */
export function nested(outer: Terms, own: Terms): Terms {
  const given = Object.entries(own.settings).filter(([, value]) => value !== undefined);
  const settings = { ...outer.settings, ...Object.fromEntries(given) };
  return { settings, system: joinSystem(outer.system, own.system), events: own.events };
}

export function joinSystem(...texts: (string | undefined)[]): string | undefined {
  return texts.filter(Boolean).join('\n\n') || undefined;
}

function citationEvent(citation: NonNullable<RunAdditions['citations']>[number]): RunEvent {
  if (typeof citation.id === 'string' && citation.id) return sourceEvent(citation);
  throw new TypeError("Each of beforeRun's citations needs a string as its id");
}

function dataEvent([name, value]: [string, unknown]): RunEvent {
  // With an id, the AI SDK's client too lets a later value take the place of an earlier one.
  if (isName(name) && !OWN_DATA.includes(name)) return { type: `data-${name}`, id: name, data: asJson(value) };
  throw new TypeError(
    `beforeRun's data cannot be named "${name}". Use letters, digits, - and _, and none of ${OWN_DATA.join(', ')}`,
  );
}
