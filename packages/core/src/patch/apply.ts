import type { Code, Parent, RootContent } from 'mdast';
import { childrenOf, linesOf, type Run, runLength, withChildren, withLines } from '../nodes/run.ts';
import { checkChild, checkNode, demand, isCount, isRecord, isSafeName, quote } from './check.ts';
import type { Fields } from './format.ts';
import { type Position, unpackPoint, unpackPosition } from './position.ts';
import { itemsFrom, replaceFrom } from './runs.ts';

/** Above anything that the parser builds, and below what overflows the stack of a view. */
const DEEPEST = 512;

/** Streaming rewrites the last few children. Earlier ones are settled, and a change to one costs a copy of the list. */
const UNSETTLED = 8;

const NO_ITEMS: Run<never> = { settled: [], count: 0, tail: [] };

/** A copy of `node` with an edit from outside applied. It shares every child that the edit does not name. */
export function applyEdit(node: Fields, edit: unknown, depth = 0): Fields {
  demand(isRecord(edit), 'an edit must be an object');
  const { set = {}, unset = [], cut = 0, append = '', end, children } = edit;
  demand(isRecord(set) && Array.isArray(unset), '"set" must be an object, and "unset" an array');
  demand(isCount(cut) && typeof append === 'string', '"cut" must be a count, and "append" a string');
  for (const name of unset) checkFieldName(name);

  const next: Fields = { type: node.type };
  for (const name of Object.keys(node)) if (name !== 'children' && !unset.includes(name)) next[name] = node[name];
  for (const name of Object.keys(set)) setField(next, name, set[name]);
  if (end !== undefined) {
    demand(next.position, '"end" needs a node with a position');
    next.position = { start: (next.position as Position).start, end: unpackPoint(end) };
  }
  if (cut > 0 || append) {
    demand(typeof next.value === 'string' && cut <= next.value.length, '"cut" or "append" does not fit the value');
    next.value = editText(next.value, cut, append);
  }
  if (node.type === 'code' && typeof next.value === 'string' && !('value' in set)) {
    withLines(next as unknown as Code, editLines(linesOf(node as unknown as Code), cut, append, next.value));
  }
  if ('children' in node) {
    const run = childrenOf(node as unknown as Parent);
    withChildren(next, children === undefined ? run : editChildren(node.type, run, children, depth + 1));
  } else {
    demand(children === undefined, `a ${quote(node.type)} node has no children`);
  }
  checkNode(next);
  return next;
}

function editText(text: string, cut: number, append: string): string {
  // Slicing joins the pieces of a string that was built by appending, and so copies it whole.
  return (cut > 0 ? text.slice(0, -cut) : text) + append;
}

function editLines(run: Run<string>, cut: number, append: string, value: string): Run<string> {
  const tail = run.tail.join('\n');
  const withinTail = cut <= tail.length;
  const lines = (withinTail ? editText(tail, cut, append) : value).split('\n');
  return replaceFrom(run, withinTail ? run.count : 0, lines, Math.max(0, lines.length - 2));
}

function editChildren(parent: string, run: Run<RootContent>, changes: unknown, depth: number): Run<RootContent> {
  demand(Array.isArray(changes), '"children" must be an array');
  const first: unknown = changes[0]?.at;
  const from = isCount(first) ? Math.min(first, run.count) : run.count;
  const old = itemsFrom(run, from);
  const now: RootContent[] = [];
  let next = from;
  const keepUntil = (index: number): void => {
    while (next < index) now.push(old[next++ - from]);
  };
  for (const change of changes) {
    demand(isRecord(change), 'a change to a child must be an object');
    const splices = 'remove' in change || 'insert' in change;
    const { at, remove = splices ? 0 : 1, insert = [] } = change;
    demand(isCount(at) && at >= next, '"at" must be an index, in rising order');
    demand(isCount(remove) && at + remove <= runLength(run), `a ${quote(parent)} node has too few children`);
    keepUntil(at);
    if (splices) for (const child of unpackChildren(parent, insert, depth)) now.push(child);
    else now.push(applyEdit(old[at - from] as unknown as Fields, change, depth) as unknown as RootContent);
    next += remove;
  }
  keepUntil(runLength(run));
  return settleChildren(run, from, now);
}

function settleChildren(run: Run<RootContent>, from: number, rest: RootContent[]): Run<RootContent> {
  // Footnotes stay last, while blocks arrive in front of them.
  const blocks = rest.findLastIndex((node) => node.type !== 'footnoteDefinition') + 1;
  return replaceFrom(run, from, rest, Math.max(0, blocks - UNSETTLED));
}

function unpackChildren(parent: string, packed: unknown, depth: number): RootContent[] {
  demand(Array.isArray(packed), 'nodes must come in an array');
  return Array.from(packed, (child) => {
    const node = unpackNode(child, depth);
    checkChild(parent, node.type);
    return node as unknown as RootContent;
  });
}

function unpackNode(packed: unknown, depth: number): Fields {
  demand(depth <= DEEPEST, `nodes may nest ${DEEPEST} deep`);
  demand(isRecord(packed), 'a node must be an object');
  const { type, children, ...fields } = packed;
  demand(isSafeName(type), `${quote(type)} is not a node type`);
  const node: Fields = { type };
  for (const name of Object.keys(fields)) setField(node, name, fields[name]);
  if (children !== undefined) {
    withChildren(node, settleChildren(NO_ITEMS, 0, unpackChildren(type, children, depth + 1)));
  }
  checkNode(node);
  return node;
}

function checkFieldName(name: unknown): void {
  demand(isSafeName(name) && name !== 'type' && name !== 'children', `the field ${quote(name)} cannot be changed`);
}

function setField(node: Fields, name: string, value: unknown): void {
  checkFieldName(name);
  if (name === 'position') node.position = unpackPosition(value);
  // The copy holds data alone, and none that the sender can still change.
  else node[name] = typeof value === 'string' ? value : JSON.parse(JSON.stringify(value));
}
