import type { Attributes } from '../view/model/types.ts';

/** The namespace of a `tag` among children whose namespace is `outer`. HTML's is `undefined`. */
export function namespaceOf(tag: string, outer?: string): string | undefined {
  if (tag === 'svg') return 'http://www.w3.org/2000/svg';
  return tag === 'math' ? 'http://www.w3.org/1998/Math/MathML' : outer;
}

/** Writes only the attributes that differ, so that one the reader changed, such as `open`, is left alone. */
export function patchAttributes(element: Element, before: Attributes, after: Attributes): void {
  if (before === after) return;
  for (const name in before) if (!(name in after)) element.removeAttribute(name);
  for (const name in after) {
    const value = after[name];
    if (value === before[name]) continue;
    if (value === false || value === undefined) element.removeAttribute(name);
    // A strict Content Security Policy refuses the attribute, and allows the property.
    else if (name === 'style') (element as HTMLElement).style.cssText = String(value);
    else element.setAttribute(name, value === true ? '' : String(value));
  }
}

/** The attributes that an element has, with the values that the DOM gives them. */
export function presentAttributes(attrs: Attributes): Record<string, string> {
  const present: Record<string, string> = {};
  for (const name in attrs) {
    const value = attrs[name];
    if (value !== false && value !== undefined) present[name] = value === true ? '' : String(value);
  }
  return present;
}
