import { Question } from './question.ts';
import { type Locate, Reply } from './reply.ts';
import { rowsOf } from './rows.ts';
import type { ChatMessage } from './types.ts';
import type { SavedMessage, Snapshot } from './wire.ts';

export type Turn = Question | Reply;

/** All questions and replies that a client knows, and the branch that it shows. */
export class Tree {
  /** Oldest first. */
  readonly #turns = new Map<string, Turn>();
  /** By a turn's id, the child that was last shown. */
  readonly #shown = new Map<string | undefined, string>();
  #leafId: string | undefined;
  #children: Map<string | undefined, Turn[]> | undefined;
  /** The branch's messages without the leaf's, which alone change at a delta. */
  #earlier: ChatMessage[] | undefined;

  get leaf(): Turn | undefined {
    return this.get(this.#leafId);
  }

  /** The last question of the branch. */
  get question(): Question | undefined {
    return this.branchTo(this.#leafId).findLast((turn) => turn instanceof Question);
  }

  get messages(): ChatMessage[] {
    const { leaf } = this;
    this.#earlier ??= this.branchTo(leaf?.parentId).flatMap((turn, at, branch) => rowsOf(turn, branch[at + 1] ?? leaf));
    return this.#earlier.concat(leaf ? rowsOf(leaf, undefined) : []);
  }

  /** The last question of the branch that is no decision. */
  get asked(): Question | undefined {
    return this.branchTo(this.#leafId).findLast(
      (turn): turn is Question => turn instanceof Question && !turn.isDecision,
    );
  }

  /** A reply's later messages have its id, a dot and a number. */
  get(messageId = ''): Turn | undefined {
    return this.#turns.get(messageId) ?? this.#turns.get(messageId.split('.')[0]);
  }

  branchTo(id: string | undefined): Turn[] {
    const branch: Turn[] = [];
    for (let turn = this.get(id); turn; turn = this.get(turn.parentId)) branch.push(turn);
    return branch.reverse();
  }

  /** The nearest reply at or above a turn that the server has. Only that can be a question's parent there. */
  savedReplyAt(id: string | undefined): string | undefined {
    return this.branchTo(id).findLast((turn) => turn instanceof Reply && turn.isSaved)?.id;
  }

  childrenOf(id: string | undefined): Turn[] {
    if (!this.#children) {
      this.#children = new Map();
      for (const turn of this.#turns.values()) {
        const siblings = this.#children.get(turn.parentId);
        if (siblings) siblings.push(turn);
        else this.#children.set(turn.parentId, [turn]);
      }
    }
    return this.#children.get(id) ?? [];
  }

  /** A turn and its siblings. A reply that only goes on after a decision has those of the reply that paused. */
  versionsOf(turn: Turn): { versions: Turn[]; own: Turn } {
    const versions = this.childrenOf(turn.parentId);
    const parent = this.get(turn.parentId);
    const paused =
      versions.length === 1 && parent instanceof Question && parent.isDecision && this.get(parent.parentId);
    return paused ? this.versionsOf(paused) : { versions, own: turn };
  }

  /** The end of the branch through a turn: the way that was last shown, or else the newest. */
  endBelow(turn: Turn): Turn {
    for (let end = turn; ; ) {
      const children = this.childrenOf(end.id);
      const next = children.find(({ id }) => id === this.#shown.get(end.id)) ?? children.at(-1);
      if (!next) return end;
      end = next;
    }
  }

  /** Adds a turn as the newest, in the place of any with its id. */
  add(turn: Turn): void {
    this.remove(turn);
    this.#turns.set(turn.id, turn);
  }

  remove({ id }: Turn): void {
    this.#turns.delete(id);
    this.#children = this.#earlier = undefined;
  }

  /** Takes out a turn that the server does not have, with its replies. */
  dropUnsaved(turn: Turn): void {
    if (turn.isSaved) return;
    for (const child of this.childrenOf(turn.id)) this.dropUnsaved(child);
    this.remove(turn);
  }

  /** Hangs a turn that the server does not have yet under another parent. */
  move(turn: Turn, parentId: string | undefined): void {
    turn.parentId = parentId;
    this.add(turn);
  }

  show(leafId: string | undefined): void {
    this.#leafId = leafId;
    this.#earlier = undefined;
    for (const { id, parentId } of this.branchTo(leafId)) this.#shown.set(parentId, id);
  }

  /** Takes in what the server has. `reading` is left to its run. */
  merge({ messages, isWhole }: Snapshot, locate: Locate, reading: Reply | undefined): void {
    if (isWhole) this.#keepOnly(new Set(messages.map(({ id }) => id)));
    const forks = new Set(messages.filter(({ id }) => !this.get(id)).map(({ parentId }) => parentId));
    // A row is drawn again only for a new object, and it may show how many siblings it has.
    for (const turn of this.branchTo(this.#leafId)) if (forks.has(turn.parentId)) turn.renew();
    for (const saved of messages) {
      const known = this.get(saved.id);
      if (saved.role === 'user') this.add(mergeQuestion(known as Question | undefined, saved, locate));
      else this.add(reading && known === reading ? reading : mergeReply(known as Reply | undefined, saved, locate));
    }
  }

  /** The server has no others, so the conversation has been cleared. What is yet to be sent stays. */
  #keepOnly(ids: Set<string>): void {
    for (const turn of this.#turns.values()) if (turn.isSaved && !ids.has(turn.id)) this.remove(turn);
    for (const turn of this.#turns.values()) {
      if (this.get(turn.parentId)) continue;
      if (turn instanceof Question) turn.parentId = undefined;
      else this.remove(turn);
    }
    if (!this.leaf) this.show(undefined);
  }
}

function mergeQuestion(known: Question | undefined, saved: SavedMessage, locate: Locate): Question {
  // Another tab's decision on the same approval has the same id.
  if (saved.metadata?.approval && !known?.isSaved) return Question.from(saved, locate);
  if (known?.messages[0].error) known.renew({ error: undefined });
  return Object.assign(known ?? Question.from(saved, locate), { isSaved: true });
}

function mergeReply(known: Reply | undefined, saved: SavedMessage, locate: Locate): Reply {
  if (known) known.isSaved = true;
  if (known?.ending && !known.isEndingAssumed) return known;
  const fresh = Reply.from(saved, locate);
  if (!known) return fresh;
  if (!fresh.ending) return known;
  known.isEndingAssumed = false;
  // Its rows stay the same objects, unless it got further before it stopped.
  if (known.ending && outlineOf(known) === outlineOf(fresh)) return known;
  known.end(fresh.ending);
  // A server that died has not saved its last words.
  return known.size > fresh.size && fresh.ending.error ? known : fresh;
}

function outlineOf({ messages }: Reply): string {
  return JSON.stringify(
    messages.map((row) => [
      row.content,
      row.reasoning,
      row.toolStatus,
      row.finishReason,
      row.citations,
      row.attachments,
      row.usage,
    ]),
  );
}
