import type { Node } from 'mdast';
import { demand, isCount } from './check.ts';

export type Position = NonNullable<Node['position']>;
type Point = Position['start'];

export function packPoint({ line, column, offset }: Point): number[] {
  return offset === undefined ? [line, column] : [line, column, offset];
}

export function packPosition({ start, end }: Position): number[][] {
  return [packPoint(start), packPoint(end)];
}

export function samePoint(a: Point, b: Point): boolean {
  return a.line === b.line && a.column === b.column && a.offset === b.offset;
}

export function unpackPoint(packed: unknown): Point {
  const valid = Array.isArray(packed) && (packed.length === 2 || packed.length === 3) && packed.every(isCount);
  demand(valid, 'a point must be [line, column, offset]');
  const [line, column, offset] = packed;
  return offset === undefined ? { line, column } : { line, column, offset };
}

export function unpackPosition(packed: unknown): Position {
  demand(Array.isArray(packed) && packed.length === 2, 'a position must be two points');
  return { start: unpackPoint(packed[0]), end: unpackPoint(packed[1]) };
}
