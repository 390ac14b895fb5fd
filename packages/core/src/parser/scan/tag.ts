import { BLOCK_TAGS, knownTags, PHRASING_TAGS, startsLikeReasoning, VOID_TAGS } from '../../nodes/tags.ts';
import type { Json } from '../../nodes/types.ts';
import { matchAt } from '../../text/chars.ts';
import { decodeEntities } from '../../text/decode.ts';
import { type Syntax, type TagRole, UNFINISHED, type Unfinished } from './syntax.ts';

export interface Tag {
  name: string;
  role: TagRole;
  attributes: Record<string, Json>;
  closing: boolean;
  /** It has no content: it is void, or ends in `/>`. */
  empty: boolean;
  /** Its content is text, not Markdown. */
  literal: boolean;
  /** It opens a block wherever it starts a line, and the text after it is a paragraph. */
  holdsProse: boolean;
  end: number;
}

function roleOf(typed: string, { tags, html, dialect }: Syntax): TagRole {
  if (tags.has(typed)) return 'custom';
  const role = dialect.tagRole?.(typed);
  if (role || html !== 'safe') return role ?? 'unknown';
  const name = typed.toLowerCase();
  return BLOCK_TAGS.has(name) ? 'block' : PHRASING_TAGS.has(name) ? 'phrasing' : 'unknown';
}

/** Whether more letters could make a known tag's name of `typed`. */
export function beginsKnownTag(typed: string, syntax: Syntax): boolean {
  const names = [...syntax.tags.keys(), ...knownTags()];
  return names.some((name) => name.startsWith(typed) && roleOf(name, syntax) !== 'unknown');
}

/** `{[1, 2]}`. What is not JSON stays a string: nothing is evaluated. */
function scanJson(text: string, from: number): [Json, number] | Unfinished | undefined {
  let depth = 0;
  // `<` outside a string ends the search, so that repeated openers are not each scanned to the end.
  const JSON_TOKEN = /"(?:[^"\\]|\\[\s\S])*(?:"|\\?$)|[{}<]/g;
  for (let token = matchAt(JSON_TOKEN, text, from); token; token = JSON_TOKEN.exec(text)) {
    if (token[0] === '<') return undefined;
    if (token[0] === '{') depth++;
    if (token[0] !== '}' || --depth > 0) continue;
    const source = text.slice(from + 1, token.index);
    try {
      return [JSON.parse(source), token.index + 1];
    } catch {
      return [source, token.index + 1];
    }
  }
  return UNFINISHED;
}

function scanValue(text: string, from: number, role: TagRole): [Json, number] | Unfinished | undefined {
  if (role === 'custom' && text[from] === '{') return scanJson(text, from);
  const VALUE = /"([^"]*)"|'([^']*)'|[^\s"'=<>`]+/y;
  const value = matchAt(VALUE, text, from);
  if (value) return [decodeEntities(value[1] ?? value[2] ?? value[0]), from + value[0].length];
  const UNFINISHED_VALUE = /(?:"[^"]*|'[^']*)?$/y;
  return matchAt(UNFINISHED_VALUE, text, from) ? UNFINISHED : undefined;
}

/** An opening or closing tag, with `from` at its `<`. Unknown names are tags only in trusted HTML. */
export function scanTag(text: string, from: number, syntax: Syntax): Tag | Unfinished | undefined {
  const NAME = /<(\/?)([a-z][\w-]*)/iy;
  const head = matchAt(NAME, text, from);
  if (!head) return undefined;
  const [, slash, typed] = head;
  const role = roleOf(typed, syntax);
  if (role === 'unknown' && (syntax.html !== 'trusted' || typed.includes('_'))) return undefined;
  const custom = role === 'custom';
  const attributes: Record<string, Json> = {};
  const name = custom ? typed : typed.toLowerCase();
  // A browser takes `</br>` for `<br>`.
  const closing = slash !== '' && !(name === 'br' && role === 'phrasing');
  let index = from + head[0].length;
  const ATTRIBUTE_NAME = /\s+([a-z_:][\w.:-]*)(\s*=\s*)?/iy;
  while (!closing) {
    const attribute = matchAt(ATTRIBUTE_NAME, text, index);
    if (!attribute) break;
    index += attribute[0].length;
    const value = attribute[2] ? scanValue(text, index, role) : ([true, index] as const);
    if (!value || value === UNFINISHED) return value;
    const key = custom ? attribute[1] : attribute[1].toLowerCase();
    if (key !== '__proto__') attributes[key] = value[0];
    index = value[1];
  }
  const END = /\s*(\/?)(>|$)/y;
  const end = matchAt(END, text, index);
  if (!end || (closing && end[1])) return undefined;
  if (!end[2]) return UNFINISHED;
  return {
    name,
    role,
    attributes,
    closing,
    empty: end[1] !== '' || (!custom && VOID_TAGS.has(name)),
    literal: syntax.tags.get(typed)?.content === 'text',
    holdsProse: role === 'prose' || (custom && startsLikeReasoning(name)),
    end: index + end[0].length,
  };
}
