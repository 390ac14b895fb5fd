import { entityFromDom } from './dom.ts';

/** The names that escape markup, and the usual typography. They are read even where the DOM cannot be asked. */
const COMMON: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
  nbsp: '\u00a0',
  copy: '©',
  deg: '°',
  hellip: '…',
  mdash: '—',
  ndash: '–',
  rarr: '→',
  times: '×',
};

let rareEntity = entityFromDom;

/** The characters that `&name;` stands for. A browser already holds the full table, so only common names are shipped. */
export function namedEntity(name: string): string | undefined {
  return Object.hasOwn(COMMON, name) ? COMMON[name] : rareEntity(name);
}

/** Replaces the DOM as the place to look up rare names. */
export function setRareEntityLookup(lookup: typeof namedEntity): void {
  rareEntity = lookup;
}
