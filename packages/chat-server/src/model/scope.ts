import type { LanguageModel, ToolSet } from 'ai';
import type { Limits } from '../common/limits.ts';
import type { RunEvent } from '../run/events.ts';
import type { Terms } from '../run/gate.ts';
import type { Meter } from '../run/meter.ts';

/** What all calls of models for one run share, down to those of agents inside its tools. */
export interface Scope {
  signal: AbortSignal;
  limits: Limits;
  report(error: unknown): void;
  /** Adds an event to the run. */
  write(event: RunEvent): void;
  /** Says that work goes on, of which the run gets no events: now, and for `ms` more. */
  keepAlive(ms?: number): void;
  /** Stores the reply as it is now, if the run is one. Where that fails, the run ends. It never rejects. */
  save(): Promise<void>;
  /** How many tools are at work. */
  runningTools: { count: number };
  /** How many nodes of graphs have been entered. One count for all keeps an agent that calls itself in bounds. */
  hops: { count: number };
  meter: Meter;
  /** What the app wants of the calls that are made in this scope. */
  terms: Terms;
  /** Asks the app before one of an agent's nodes. Rejects if it refuses. */
  passNode(node: string, question: string): Promise<Terms>;
}

/** From the registry, so that it holds across two copies of this package. */
const IN_SCOPE = Symbol.for('rillmark.in-scope');

/** Makes a tool's `execute` for one run, whose `model` has the tool. */
type Bind = (scope: Scope, model: LanguageModel) => unknown;

/** The same `execute`, which gives way to the one from `bind` where the kit itself runs it. */
export function scoped<Execute extends object>(execute: Execute, bind: Bind): Execute {
  return Object.assign(execute, { [IN_SCOPE]: bind });
}

export function toolsIn(tools: ToolSet, scope: Scope, model: LanguageModel): ToolSet {
  const bound = Object.entries(tools).map(([name, tool]) => {
    const bind = (tool.execute as { [IN_SCOPE]?: Bind } | undefined)?.[IN_SCOPE];
    return [name, bind ? { ...tool, execute: bind(scope, model) } : tool];
  });
  return Object.fromEntries(bound);
}
