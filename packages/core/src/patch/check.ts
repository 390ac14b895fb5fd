import { type Fields, PatchError } from './format.ts';

type Test = (value: unknown) => boolean;

export function demand(condition: unknown, rule: string): asserts condition {
  if (!condition) throw new PatchError('malformed', rule);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

/** A name such as `__proto__` or `constructor` would reach a prototype when it is assigned or looked up. */
export function isSafeName(name: unknown): name is string {
  return typeof name === 'string' && !(name in Object.prototype);
}

/** Quotes outside data for a message, which may end up in a log or a terminal. */
export function quote(value: unknown): string {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'an array' : 'an object';
  return typeof value === 'string' ? `"${value.slice(0, 40).replace(/[^ -~]/g, '?')}"` : String(value);
}

const isString: Test = (value) => typeof value === 'string';
const isBoolean: Test = (value) => typeof value === 'boolean';
const isDepth: Test = (value) => isCount(value) && value >= 1 && value <= 6;
const isAlign: Test = (value) =>
  Array.isArray(value) && value.every((side) => side === null || ['left', 'right', 'center'].includes(side));

function maybe(test: Test): Test {
  return (value) => value === undefined || value === null || test(value);
}

/** What views rely on in each known type. Other types and fields belong to plugins, and pass as JSON. */
const SHAPES: Record<string, Record<string, Test> | undefined> = {
  heading: { depth: isDepth },
  list: { ordered: maybe(isBoolean), start: maybe(isCount), spread: maybe(isBoolean) },
  listItem: { checked: maybe(isBoolean), spread: maybe(isBoolean), number: maybe(isCount) },
  table: { align: maybe(isAlign) },
  code: { lang: maybe(isString), meta: maybe(isString) },
  link: { url: isString, title: maybe(isString) },
  image: { url: isString, title: maybe(isString), alt: maybe(isString) },
  definition: { identifier: isString, url: isString, label: maybe(isString) },
  footnoteDefinition: { identifier: isString, label: maybe(isString), number: maybe(isCount) },
  footnoteReference: { identifier: isString, label: maybe(isString), number: maybe(isCount) },
  element: { name: isString, attributes: isRecord },
  callout: { kind: isString, title: maybe(isString) },
};
const EVERY_NODE: Record<string, Test> = { pending: maybe(isBoolean), data: maybe(isRecord), value: maybe(isString) };
const LITERAL = /^(text|inlineCode|code|html|math|inlineMath)$/;
const PARENT =
  /^(root|paragraph|heading|blockquote|list|listItem|table|tableRow|tableCell|emphasis|strong|delete|link|footnoteDefinition|element|callout)$/;
const ONLY_CHILD: Record<string, string | undefined> = { list: 'listItem', table: 'tableRow', tableRow: 'tableCell' };

/** Refuses a node that would make a view throw. What is safe to show is the view's decision, as it is for text. */
export function checkNode(node: Fields): void {
  const { type } = node;
  for (const shape of [EVERY_NODE, SHAPES[type]]) {
    for (const name in shape) demand(shape[name](node[name]), `a ${quote(type)} node has a wrong or no "${name}"`);
  }
  demand(!LITERAL.test(type) || isString(node.value), `a ${quote(type)} node needs a "value"`);
  demand(!PARENT.test(type) || 'children' in node, `a ${quote(type)} node needs "children"`);
}

export function checkChild(parent: string, child: string): void {
  const allowed = child !== 'root' && (ONLY_CHILD[parent] ?? child) === child;
  demand(allowed, `a ${quote(parent)} node cannot hold a ${quote(child)} node`);
}
