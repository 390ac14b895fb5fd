import type { ToolSet } from 'ai';
import { addEvent } from '../conversation/draft.ts';
import type { Reply } from '../conversation/message.ts';
import { isSource } from '../conversation/part.ts';
import { eventsOf, type ModelPart } from '../model/events.ts';
import type { Scope } from '../model/scope.ts';
import type { History } from '../prompt/input/history.ts';
import { isCompaction } from '../prompt/rules/other-providers.ts';
import type { RunEvent } from '../run/events.ts';
import { keepFile } from './made-files.ts';
import { bounded } from './tool-result.ts';
import { addUnshown } from './unshown.ts';

export interface ToolResult {
  toolName: string;
  input: unknown;
  output: unknown;
}

/** Adds what a model and its tools give both to the run and to the history's reply. */
export class Scribe {
  readonly toolResults: ToolResult[] = [];
  readonly #history: History;
  readonly #scope: Scope;
  readonly #tools: ToolSet | undefined;
  /** The ids of the texts that are no answer. */
  readonly #asides = new Set<string>();

  constructor(history: History, scope: Scope, tools: ToolSet | undefined) {
    this.#history = history;
    this.#scope = scope;
    this.#tools = tools;
  }

  /** `more` is called right after the part has been added. */
  async take(given: ModelPart, more?: () => void, tools: ToolSet | undefined = this.#tools): Promise<void> {
    const { reply } = this.#history;
    const part = this.#withAsides(given);
    if (part.type === 'file' || part.type === 'reasoning-file') return keepFile(part, this.#history, this.#scope);
    if (part.type === 'tool-result' && !part.preliminary) {
      this.toolResults.push({ toolName: part.toolName, input: part.input, output: part.output });
    }
    const { shown, modelOutput } = await bounded(part, tools, this.#scope.limits.toolResultCharacters);
    // Nothing is awaited from here on, since a save takes the run's length for the cursor of the parts.
    for (const event of eventsOf(shown, tools)) note(event, reply, this.#scope);
    addUnshown(reply.parts, part, modelOutput);
    more?.();
  }

  #withAsides(part: ModelPart): ModelPart {
    if (part.type === 'start-step') this.#asides.clear();
    if (part.type !== 'text-start' && part.type !== 'text-delta' && part.type !== 'text-end') return part;
    if (isCompaction(part)) this.#asides.add(part.id);
    return this.#asides.has(part.id) ? ({ ...part, type: part.type.replace('text', 'reasoning') } as ModelPart) : part;
  }
}

/** Adds an event to the run and to its reply, unless it is a source that they have. Throws if the run has ended. */
export function note(event: RunEvent, { parts }: Reply, scope: Scope): void {
  if ('sourceId' in event && parts.some((part) => isSource(part) && part.sourceId === event.sourceId)) return;
  scope.write(event);
  scope.signal.throwIfAborted();
  addEvent(parts, event);
}
