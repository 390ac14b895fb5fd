import { characterEntitiesHtml4 } from 'character-entities-html4';
import { entityFromDom } from './dom.ts';

/** HTML5 added `apos` and moved the angle brackets; the rest of HTML 4 stands. */
const SINCE_HTML4: Record<string, string> = { apos: "'", lang: '\u27e8', rang: '\u27e9' };

let rareEntity = entityFromDom;

/** The characters that `&name;` stands for. A browser already holds the full table, so only common names are shipped. */
export function namedEntity(name: string): string | undefined {
  if (Object.hasOwn(SINCE_HTML4, name)) return SINCE_HTML4[name];
  return Object.hasOwn(characterEntitiesHtml4, name) ? characterEntitiesHtml4[name] : rareEntity(name);
}

/** Replaces the DOM as the place to look up rare names. */
export function setRareEntityLookup(lookup: typeof namedEntity): void {
  rareEntity = lookup;
}
