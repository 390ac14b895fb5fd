/** Deeper than any option goes. It also ends the walk through a component object that refers to itself. */
const DEEPEST = 8;

function isLiteral(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);
}

/** Whether two values could be the same literal, written inline and evaluated twice. */
export function isSameLiteral(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a === 'function' && typeof b === 'function') {
    // What a wrapper wraps shows only in its name or its properties, and a bound function has no source at all.
    const source = String(a);
    const isSameCode = a.name === b.name && source === String(b) && !source.includes('[native code]');
    return isSameCode && isSameLiteral({ ...a }, { ...b }, depth);
  }
  if (a instanceof RegExp && b instanceof RegExp) return String(a) === String(b);
  if (depth > DEEPEST || !isLiteral(a) || !isLiteral(b)) return false;
  const keys = Object.keys(a);
  if (keys.length !== Object.keys(b).length) return false;
  return keys.every((key) => key in b && isSameLiteral(a[key], b[key], depth + 1));
}

/** A copy that no later change of a literal reaches. */
export function copyLiteral<Value>(value: Value, depth = 0): Value {
  if (depth > DEEPEST || !isLiteral(value) || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyLiteral(item, depth + 1)])) as Value;
}
