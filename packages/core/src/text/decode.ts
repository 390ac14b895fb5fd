import { namedEntity } from '#entities';

const ENTITY_SOURCE = '&(#\\d{1,7}|#x[\\da-f]{1,6}|[a-z][a-z\\d]{1,31});';

export const ENTITY: RegExp = /* @__PURE__ */ new RegExp(ENTITY_SOURCE, 'iy');
const ESCAPES_AND_ENTITIES = /* @__PURE__ */ new RegExp(`\\\\([!-/:-@[-\`{-~])|${ENTITY_SOURCE}`, 'gi');

/** The text for what stands between `&` and `;`. */
export function decodeEntity(name: string): string | undefined {
  if (name[0] !== '#') return namedEntity(name);
  const code = Number(/x/i.test(name) ? `0${name.slice(1)}` : name.slice(1));
  // A browser reads a carriage return in a server's HTML as a line feed, and hydration would then find other text.
  if (code === 13) return '\n';
  const valid = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return valid ? String.fromCodePoint(code) : '\ufffd';
}

export function decodeEntities(text: string): string {
  return decode(text.replaceAll('\\', '\\\\'));
}

/** Resolves backslash escapes and entities. */
export function decode(text: string): string {
  if (!text.includes('\\') && !text.includes('&')) return text;
  return text.replace(
    ESCAPES_AND_ENTITIES,
    (typed, escaped: string | undefined, name: string) => escaped ?? decodeEntity(name) ?? typed,
  );
}
