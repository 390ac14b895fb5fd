// A reply is a row of blocks, and each block is shown as one message.

import { parseUnfinishedJson } from '@rillmark/core/json';
import { Deltas } from '../deltas.ts';
import type { Citation } from '../run/events.ts';
import { citationsIn, type ShownFile } from '../run/extras.ts';
import type { ChatMessage } from './types.ts';
import type { TextPart, ToolPart } from './wire.ts';

interface Joined {
  content: string;
  reasoning: string | undefined;
}

/** What a block needs to know of its reply. */
interface Setting {
  isLive: boolean;
  sources: readonly Citation[];
  /** The calls that wait for the user or the page. */
  waitingIds: readonly string[] | undefined;
}

/** Text, reasoning and files, up to the next call of a tool. */
export class TextBlock {
  message: ChatMessage | undefined;
  nodeId: string | undefined;
  readonly parts: TextPart[] = [];
  files: readonly ShownFile[] | undefined;
  /** The same list until it is unset, so that a renderer's plugin need not be made anew at each delta. */
  citations: readonly Citation[] | undefined;
  #deltas: Deltas | undefined;
  #hasText = false;
  #joined: Joined | undefined;

  /** Models often send a line break before they call a tool. */
  get isBlank(): boolean {
    // Searching a string that was joined copies it, so this must not be done at each delta.
    this.#hasText ||= this.parts.some(({ text }) => /\S/.test(text));
    return !this.#hasText && !this.files;
  }

  add(part: TextPart, delta: string): void {
    const isAtEnd = part === this.parts.findLast(({ type }) => type === part.type);
    if (isAtEnd && this.#joined) join(this.#joined, part, delta, !part.text);
    else this.#joined = undefined;
    part.text += delta;
    if (part.type !== 'text') return;
    if (isAtEnd) {
      this.#deltas?.add(delta);
    } else {
      // A source cannot grow in its middle, and the passages after it have moved.
      this.citations = undefined;
      this.#deltas?.end();
      this.#deltas = undefined;
    }
  }

  describe(id: string, { isLive, sources }: Setting, isLast: boolean): ChatMessage {
    if (!this.#joined) {
      this.#joined = { content: '', reasoning: undefined };
      for (const part of this.parts) join(this.#joined, part, part.text, true);
    }
    const { content, reasoning } = this.#joined;
    const streaming = isLive && (isLast || this.parts.some(({ state }) => state === 'streaming'));
    if (streaming) this.#deltas ??= new Deltas(content);
    else this.#deltas?.end();
    if (sources.length > 0)
      this.citations ??= citationsIn(
        this.parts.filter(({ type }) => type === 'text'),
        sources,
      );
    const { nodeId, citations, files: attachments } = this;
    return {
      id,
      role: 'assistant',
      nodeId,
      content,
      reasoning,
      streaming,
      source: this.#deltas,
      citations,
      attachments,
    };
  }
}

/** One call of a tool, and what came of it. */
export class ToolBlock {
  message: ChatMessage | undefined;
  nodeId: string | undefined;
  readonly isBlank = false;
  readonly part: ToolPart;

  constructor(part: ToolPart) {
    this.part = part;
  }

  describe(id: string, { isLive, waitingIds }: Setting): ChatMessage {
    const { toolName, toolCallId, state, output, errorText, preliminary, isCut } = this.part;
    const isOpen = state.startsWith('input') || !!preliminary;
    const ending = state === 'output-error' ? 'failed' : 'done';
    let { input, inputText } = this.part;
    return {
      id,
      role: 'tool',
      nodeId: this.nodeId,
      content: errorText ?? textOf(output ?? ''),
      streaming: isOpen && isLive,
      toolName,
      toolCallId,
      toolStatus: isOpen ? (isLive || waitingIds?.includes(toolCallId) ? 'running' : 'cancelled') : ending,
      toolResult: isCut || errorText ? undefined : (output ?? undefined),
      // Parsing at each delta would take quadratic time, and most pages never look.
      get toolArgs(): unknown {
        if (inputText) input = parseUnfinishedJson(inputText);
        inputText = undefined;
        return input;
      },
    };
  }
}

/** Providers part text in the middle of a sentence, for a citation, and reasoning between thoughts. */
function join(joined: Joined, { type }: TextPart, text: string, isStart: boolean): void {
  if (type === 'text') joined.content += text;
  else if (text) joined.reasoning = joined.reasoning ? joined.reasoning + (isStart ? '\n\n' : '') + text : text;
}

function textOf(output: unknown): string {
  return typeof output === 'string' ? output : JSON.stringify(output);
}
