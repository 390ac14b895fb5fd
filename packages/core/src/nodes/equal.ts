import { itemAt, type Run, runLength, runOf } from './run.ts';

type Fields = Record<string, unknown>;

/** Deep equality of plain data. `ignored` names one key of the outermost object. */
export function equal(a: unknown, b: unknown, ignored = ''): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((item, at) => equal(item, b[at]));
  // Counting is faster than asking `a` for each key of `b`.
  let count = 0;
  for (const key in a) {
    if (key === ignored) continue;
    const value = (a as Fields)[key];
    if (!equal(value, (b as Fields)[key])) return false;
    if (value !== undefined) count++;
  }
  for (const key in b) if (key !== ignored && (b as Fields)[key] !== undefined) count--;
  return count === 0;
}

/** Puts into `next` the nodes of `previous` that equal its own, at any depth, so that they keep their identity. */
export function reuseNodes<Node extends object>(previous: readonly Node[], next: Node[]): Node[] {
  for (let index = Math.min(previous.length, next.length) - 1; index >= 0; index--) {
    const before = previous[index] as Fields;
    const node = next[index] as Fields;
    if (before === node || before.type !== node.type) continue;
    const { children, value } = node;
    if (typeof value === 'string' && value !== before.value) continue;
    if (Array.isArray(children) && Array.isArray(before.children)) {
      if (!sameRun(runOf(before.children), runOf(reuseNodes(before.children, children)))) continue;
    } else if (children !== before.children) {
      continue;
    }
    if (equal(before, node, 'children')) next[index] = previous[index];
  }
  return next;
}

/** Whether two runs hold the identical items. Where they share their start, it is not read. */
export function sameRun(a: Run<unknown>, b: Run<unknown>): boolean {
  const length = runLength(a);
  if (length !== runLength(b)) return false;
  const shared = a.settled === b.settled ? Math.min(a.count, b.count) : 0;
  for (let index = length - 1; index >= shared; index--) {
    if (itemAt(a, index) !== itemAt(b, index)) return false;
  }
  return true;
}
