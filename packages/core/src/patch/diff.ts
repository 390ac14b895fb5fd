import type { Code, Parent, Root } from 'mdast';
import { childrenOf, itemAt, linesOf, type Run, runLength } from '../nodes/run.ts';
import type { Json } from '../nodes/types.ts';
import type { ChildEdit, Edit, Fields, PackedNode, Patch, Splice } from './format.ts';
import { emptyTree, VERSION } from './format.ts';
import { type Position, packPoint, packPosition, samePoint } from './position.ts';
import { itemsFrom } from './runs.ts';

/** Turns successive snapshots into patches. Skipped snapshots merge into the next patch. */
export class PatchWriter {
  #tree: Root = emptyTree();
  #sequence = 0;

  /** The patch from the tree of the last call to this one, or `undefined` if they are equal. */
  diff(tree: Root): Patch | undefined {
    const root = diffNode(this.#tree as unknown as Fields, tree as unknown as Fields);
    this.#tree = tree;
    return root && { version: VERSION, sequence: this.#sequence++, root };
  }
}

function diffNode(before: Fields, after: Fields): Edit | undefined {
  if (before === after) return undefined;
  const edit: Edit = {};
  for (const name of new Set([...Object.keys(before), ...Object.keys(after)])) {
    if (name === 'children') {
      const changes = diffChildren(childRun(before), childRun(after));
      if (changes.length > 0) edit.children = changes;
    } else if (name === 'value' && typeof before.value === 'string' && typeof after.value === 'string') {
      diffValue(before, after, edit);
    } else {
      diffField(name, before[name], after[name], edit);
    }
  }
  return Object.keys(edit).length > 0 ? edit : undefined;
}

function diffField(name: string, before: unknown, after: unknown, edit: Edit): void {
  if (before === after) return;
  if (name === 'position' && before && after) {
    const [old, now] = [before, after] as Position[];
    if (samePoint(old.start, now.start)) {
      if (!samePoint(old.end, now.end)) edit.end = packPoint(now.end);
      return;
    }
  }
  if (JSON.stringify(before) === JSON.stringify(after)) return;
  const packed = packField(name, after);
  if (packed === undefined) edit.unset = [...(edit.unset ?? []), name];
  else edit.set = { ...edit.set, [name]: packed };
}

function diffValue(before: Fields, after: Fields, edit: Edit): void {
  const [old, now] =
    after.type === 'code'
      ? unsharedLines(linesOf(before as unknown as Code), linesOf(after as unknown as Code))
      : [before.value as string, after.value as string];
  const kept = sharedLength(old, now);
  if (kept < old.length) edit.cut = old.length - kept;
  if (kept < now.length) edit.append = now.slice(kept);
}

/** The ends of two code values, from the last line before which they agree. */
function unsharedLines(before: Run<string>, after: Run<string>): string[] {
  const from = Math.max(0, sharedItems(before, after) - 1);
  return [itemsFrom(before, from).join('\n'), itemsFrom(after, from).join('\n')];
}

function sharedLength(before: string, after: string): number {
  if (after.slice(0, before.length) === before) return before.length;
  let length = 0;
  while (before[length] === after[length]) length++;
  // Half a surrogate pair is a string that readers in other languages cannot hold.
  return /[\ud800-\udbff]/.test(before.charAt(length - 1)) ? length - 1 : length;
}

function sharedItems<Item>(before: Run<Item>, after: Run<Item>): number {
  const most = Math.min(runLength(before), runLength(after));
  let count = before.settled === after.settled ? Math.min(before.count, after.count) : 0;
  while (count < most && itemAt(before, count) === itemAt(after, count)) count++;
  return count;
}

/** Nodes that both lists hold are anchors, and only the stretches between them are compared. */
function diffChildren(before: Run<Fields>, after: Run<Fields>): (ChildEdit | Splice)[] {
  const from = sharedItems(before, after);
  const old = itemsFrom(before, from);
  const now = itemsFrom(after, from);
  const places = new Map(old.map((node, index) => [node, index]));
  const changes: (ChildEdit | Splice)[] = [];
  let oldStart = 0;
  let nowStart = 0;
  for (let index = 0; index <= now.length; index++) {
    const anchor = index < now.length ? places.get(now[index]) : old.length;
    if (anchor === undefined || anchor < oldStart) continue;
    diffStretch(old.slice(oldStart, anchor), now.slice(nowStart, index), from + oldStart, changes);
    oldStart = anchor + 1;
    nowStart = index + 1;
  }
  return changes;
}

/** Pairs nodes of one kind from both ends, since a new block arrives in front of the footnotes. */
function diffStretch(old: Fields[], now: Fields[], at: number, changes: (ChildEdit | Splice)[]): void {
  const pair = (oldIndex: number, nowIndex: number): void => {
    const edit = diffNode(old[oldIndex], now[nowIndex]);
    if (edit) changes.push({ at: at + oldIndex, ...edit });
  };
  const most = Math.min(old.length, now.length);
  let front = 0;
  for (; front < most && sameKind(old[front], now[front]); front++) pair(front, front);
  let back = 0;
  while (front + back < most && sameKind(old[old.length - back - 1], now[now.length - back - 1])) back++;

  const remove = old.length - front - back;
  const insert = now.slice(front, now.length - back).map(packNode);
  if (remove > 0 || insert.length > 0) {
    changes.push({ at: at + front, ...(remove > 0 && { remove }), ...(insert.length > 0 && { insert }) });
  }
  for (; back > 0; back--) pair(old.length - back, now.length - back);
}

function sameKind(a: Fields, b: Fields): boolean {
  return a.type === b.type && 'children' in a === 'children' in b;
}

function childRun(node: Fields): Run<Fields> {
  return childrenOf(node as unknown as Parent) as unknown as Run<Fields>;
}

function packNode(node: Fields): PackedNode {
  const packed: PackedNode = {};
  for (const name of Object.keys(node)) {
    const value = name === 'children' ? itemsFrom(childRun(node), 0).map(packNode) : packField(name, node[name]);
    if (value !== undefined) packed[name] = value;
  }
  return packed;
}

function packField(name: string, value: unknown): Json | undefined {
  if (typeof value === 'string') return value;
  if (name === 'position') return value ? packPosition(value as Position) : undefined;
  // A plugin may leave anything in `data`; what JSON drops is dropped here too.
  const json: string | undefined = JSON.stringify(value);
  return json === undefined ? undefined : JSON.parse(json);
}
