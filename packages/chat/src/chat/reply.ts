import { ChatError } from '../error.ts';
import type {
  Citation,
  FinishReason,
  Pause,
  ReplyFacts,
  RunEvent,
  TextEvent,
  ToolEvent,
  Waiting,
} from '../run/events.ts';
import { factsIn, fileIn, knownFacts, sourceIn } from '../run/extras.ts';
import type { Run } from '../run/run.ts';
import { TextBlock, ToolBlock } from './blocks.ts';
import type { ChatMessage } from './types.ts';
import type { SavedMessage, TextPart, ToolPart } from './wire.ts';

export type Ending = { finishReason: FinishReason; error?: never } | { error: ChatError; finishReason?: never };

type Block = TextBlock | ToolBlock;

/** Turns the server's address of a file into the client's. */
export type Locate = (url: string) => string;

/** One answer of the model: the events of its run, reduced to messages. Its id is the run's. */
export class Reply {
  readonly id: string;
  parentId: string | undefined;
  /** Whether the server is known to have it. */
  isSaved = false;
  ending: Ending | undefined;
  /** Whether it was aborted here, and the server has not said how it ended. */
  isEndingAssumed = false;
  run: Run | undefined;
  /** How many of the run's events it had when it came from the server. */
  cursor = 0;
  /** The agent's node that has been entered, and not left. */
  currentNode: string | undefined;
  /** Whether the server has said that its approval is no longer open. */
  isApprovalRefused = false;
  /** Rows of the reply that it goes on from, which are shown until it has its own. */
  standIns: ChatMessage[] | undefined;
  #approval: Pause | undefined;
  #sources: Citation[] = [];
  /** The files' addresses. A saved reply may have a file whose event is yet to come. */
  readonly #urls = new Set<string>();
  #facts: ReplyFacts = {};
  #waiting: Waiting | undefined;
  /** The first stands in until there is something to show. */
  readonly #blocks: Block[] = [new TextBlock()];
  /** By the ids of their parts. Providers use an id again in a later step. */
  readonly #texts = new Map<string, [TextBlock, TextPart]>();
  readonly #tools = new Map<string, ToolBlock>();
  #messages: ChatMessage[] | undefined;

  constructor(id: string, parentId: string | undefined) {
    this.id = id;
    this.parentId = parentId;
  }

  static from({ id, parentId, parts, metadata }: SavedMessage, locate: Locate): Reply {
    const reply = new Reply(id, parentId);
    for (const part of parts) {
      if (/^(?:tool-|dynamic-tool$)/.test(part.type)) reply.#addTool(part as ToolPart);
      else if (part.type === 'text' || part.type === 'reasoning') reply.#addText(part);
      else reply.#takeOther(part as RunEvent, locate);
    }
    const { cursor = 0, finishReason, error } = metadata ?? {};
    reply.learn(knownFacts(metadata));
    reply.cursor = cursor;
    reply.isSaved = true;
    reply.ending = error
      ? { error: new ChatError(error.code, error.message, error) }
      : finishReason && { finishReason };
    return reply;
  }

  get messages(): ChatMessage[] {
    this.#messages ??= this.#describe();
    return this.#messages;
  }

  /** What it has paused for. It counts once the reply is saved with its ending. */
  get pendingApproval(): Pause | undefined {
    return this.ending?.finishReason === 'stop' && !this.isApprovalRefused ? this.#approval : undefined;
  }

  /** Whether it has ended before the model did. */
  get isCutOff(): boolean {
    return !!this.ending?.error || /^(?:length|aborted|tool-calls)$/.test(this.ending?.finishReason ?? '');
  }

  /** How much it says, to tell which of two copies got further. */
  get size(): number {
    return this.messages.reduce((sum, { content, reasoning = '' }) => sum + content.length + reasoning.length + 1, 0);
  }

  take(event: RunEvent, locate: Locate): void {
    this.#wait(event.type === 'data-waiting' ? event.data : undefined);
    if (/^(?:text|reasoning)-(?:start|delta|end)$/.test(event.type)) this.#takeText(event as TextEvent);
    else if (/^tool-(?:input|output)-/.test(event.type)) this.#takeTool(event as ToolEvent);
    else this.#takeOther(event, locate);
  }

  learn(facts: ReplyFacts): void {
    this.#facts = { ...this.#facts, ...facts };
    this.renew();
  }

  end(ending: Ending): void {
    const last = this.messages.at(-1);
    this.ending = ending;
    this.#wait(undefined);
    for (const block of this.#blocks)
      if (block.message?.streaming || block.message === last || block.isBlank) this.#touch(block);
    // Describing ends the sources, whose readers would otherwise wait.
    this.#messages = this.#describe();
  }

  /** Makes its messages new objects. */
  renew(): void {
    for (const block of this.#blocks) this.#touch(block);
  }

  #wait(waiting: Waiting | undefined): void {
    if (waiting !== this.#waiting) this.renew();
    this.#waiting = waiting;
  }

  #takeOther(event: RunEvent, locate: Locate): void {
    const facts = factsIn(event, this.#facts);
    const source = sourceIn(event);
    if (facts) {
      this.learn(facts);
    } else if (source) {
      this.#sources.push(source);
      for (const block of this.#blocks) if (block instanceof TextBlock) block.citations = undefined;
      this.renew();
    } else if (event.type === 'file' && !this.#urls.has(event.url)) {
      const block = this.#lastText();
      this.#urls.add(event.url);
      block.files = [...(block.files ?? []), fileIn({ ...event, url: locate(event.url) })];
      this.#touch(block);
    } else if (event.type === 'data-approval') {
      this.#approval = event.data;
    } else if (event.type === 'data-node') {
      this.#takeNode(event.data);
    }
  }

  #takeNode({ name, state }: { name: string; state: string }): void {
    this.currentNode = state === 'entered' ? name : undefined;
    if (!this.currentNode) return;
    // The first node takes the row that stands in.
    if (this.#blocks[0].nodeId === undefined) this.#blocks.pop();
    this.#addBlock(new TextBlock());
    this.#messages = undefined;
  }

  #takeText(event: TextEvent): void {
    const type = event.type.startsWith('text') ? 'text' : 'reasoning';
    if (event.type.endsWith('start')) this.#addText({ type, id: event.id, text: '', state: 'streaming' });
    const [block, part] = this.#texts.get(type + event.id) ?? [];
    if (!block || !part) return;
    if ('delta' in event) block.add(part, event.delta);
    else if (event.type.endsWith('end')) Object.assign(part, { state: 'done', citations: event.citations });
    if ('citations' in event) block.citations = undefined;
    this.#touch(block);
  }

  #takeTool(event: ToolEvent): void {
    const { type, toolCallId } = event;
    // A call's input may come whole, with no start.
    if (
      'toolName' in event &&
      (type === 'tool-input-start' || this.#tools.get(toolCallId)?.part.state !== 'input-streaming')
    ) {
      this.#addTool({ type: 'dynamic-tool', toolName: event.toolName, toolCallId, state: 'input-streaming' });
    }
    const block = this.#tools.get(toolCallId);
    if (!block) return;
    const { part } = block;
    if ('inputTextDelta' in event) part.inputText = (part.inputText ?? '') + event.inputTextDelta;
    if ('input' in event) Object.assign(part, { state: 'input-available', input: event.input, inputText: undefined });
    if ('output' in event)
      Object.assign(part, {
        state: 'output-available',
        output: event.output,
        preliminary: event.preliminary,
        isCut: event.isCut,
      });
    if ('errorText' in event)
      Object.assign(part, { state: 'output-error', errorText: event.errorText, preliminary: false });
    this.#touch(block);
  }

  #addText(part: TextPart): void {
    const block = this.#lastText();
    block.parts.push(part);
    this.#texts.set(part.type + part.id, [block, part]);
  }

  #lastText(): TextBlock {
    const last = this.#blocks.at(-1);
    return last instanceof TextBlock ? last : this.#addBlock(new TextBlock());
  }

  #addTool(part: ToolPart): void {
    this.#tools.set(part.toolCallId, this.#addBlock(new ToolBlock(part)));
  }

  #addBlock<Added extends Block>(block: Added): Added {
    const last = this.#blocks[this.#blocks.length - 1];
    if (last instanceof TextBlock) this.#touch(last);
    block.nodeId = this.currentNode;
    this.#blocks.push(block);
    return block;
  }

  #touch(block: Block): void {
    block.message = this.#messages = undefined;
  }

  #describe(): ChatMessage[] {
    const blocks = this.#blocks;
    // A node that fails before its first word gets a row for the error.
    const last = blocks.findLast(({ isBlank, nodeId }) => !isBlank || (nodeId && this.ending?.error)) ?? blocks[0];
    if (this.standIns && last.isBlank && !this.ending) return this.standIns;
    const waitingIds = this.ending?.finishReason === 'stop' ? this.#approval?.waitingIds : undefined;
    const setting = { isLive: !this.ending, sources: this.#sources, waitingIds };
    const messages: ChatMessage[] = [];
    for (const [index, block] of blocks.entries()) {
      const id = index ? `${this.id}.${index}` : this.id;
      block.message ??= Object.assign(
        block.describe(id, setting, index === blocks.length - 1),
        this.#facts,
        block === last && (this.ending ?? { waiting: this.#waiting }),
      );
      if (!block.isBlank || block === last) messages.push(block.message);
    }
    return messages;
  }
}

export function isUnfinished(turn: unknown): turn is Reply {
  return turn instanceof Reply && !turn.ending;
}
