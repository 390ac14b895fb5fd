import type { Part, Shown } from './types.ts';

const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});
/** A browser shows a larger number in digits. */
const LARGEST_ROMAN = 3999;

function roman(number: number): string {
  const numeral = ROMAN.find(([, value]) => value <= number);
  return numeral ? numeral[0] + roman(number - numeral[1]) : '';
}

function letters(number: number): string {
  return number ? letters(Math.floor((number - 1) / 26)) + String.fromCharCode(97 + ((number - 1) % 26)) : '';
}

function numeral(number: number, type: unknown): string {
  const isRoman = (type === 'i' || type === 'I') && number <= LARGEST_ROMAN;
  if (number < 1 || !(isRoman || type === 'a' || type === 'A')) return String(number);
  const text = isRoman ? roman(number) : letters(number);
  return type === 'A' || type === 'I' ? text.toUpperCase() : text;
}

function integer(value: unknown): number | undefined {
  return /^-?\d{1,9}$/.test(String(value)) ? Number(value) : undefined;
}

function isItem(shown: Shown): shown is Part {
  return typeof shown === 'object' && shown.tag === 'li';
}

/**
 * Counts a list as a browser does, and then leaves out its empty items, such as those outside a selection. The rest keep
 * their numbers, in attributes that count upwards, since few editors know `reversed`.
 */
export function markItems({ tag, attrs: { start, reversed, ...attrs }, children }: Part): Shown[] {
  const step = reversed === undefined ? 1 : -1;
  let next = integer(start) ?? (step < 0 ? children.filter(isItem).length : 1);
  let first: number | undefined;
  let last: number | undefined;
  const kept = children.flatMap((item): Shown[] => {
    if (!isItem(item)) return [item];
    const number = integer(item.attrs.value) ?? next;
    next = number + step;
    if (!item.children.length) return [];
    if (tag === 'ul') return [item];
    const value = last !== undefined && number !== last + 1 && number;
    first ??= number;
    last = number;
    return [{ ...item, attrs: { ...item.attrs, value }, marker: `${numeral(number, attrs.type)}.` }];
  });
  return kept.some((shown) => typeof shown === 'object' || shown.trim())
    ? [{ tag, attrs: { ...attrs, start: first !== 1 && first }, children: kept }]
    : [' '];
}
