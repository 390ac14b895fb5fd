import { disguise } from '../marks.ts';

/** Mermaid's `#quot;` and `#35;`, and HTML's `&quot;`, `&#35;` and `&#x23;`. */
const ENTITY = /(?:&#|[&#])(\w{1,32});/g;

/** Writes out each entity, which SVG text would show as it is typed. What is no entity shows as typed. */
export function withoutEntities(text: string): string {
  // Its content is only ever read as text.
  const decoder = document.createElement('textarea');
  return text.replace(ENTITY, (entity, name: string) => {
    const isNumber = entity.startsWith('&#') || (entity.startsWith('#') && /^\d+$/.test(name));
    decoder.innerHTML = isNumber ? `&#${name};` : `&${name};`;
    const decoded = decoder.value;
    // HTML reads `&notice;` as `¬ice;`, and Mermaid would show `#fff;` as `&fff;`.
    if (decoded.length > 1 && decoded.endsWith(';')) return entity.replace(/^#/, disguise);
    if (decoded === '\n') return '<br>';
    // `step #1; then` names no control character.
    return disguise(/[\p{Cc}\ufffd]/u.test(decoded) ? entity : decoded);
  });
}
