import { withTags } from './to-html.ts';
import { toText } from './to-text.ts';
import { findParts, isPart, type Part, type Shown } from './types.ts';

/** How something is written, and how if its markers would not be read as such between `before` and `after`. */
interface Writing {
  usual: string;
  between?(before: string, after: string): string | false;
}

const MARKERS: Record<string, string | undefined> = { em: '*', strong: '**', del: '~~' };
/** Beside one of these, a marker may be an operator, or a part of a longer marker. */
const BINDS = /[\p{L}\p{M}\p{N}*~]/u;
/** Scripts without spaces have their markers between letters. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Thai}]/u;

/** A closing bracket is escaped only where it would end something, because `\[a^2\]` is maths. */
function escapeMarkdown(text: string, isBracketed: boolean): string {
  const escaped = text.replace(/[\\`*_~[<$|]|&(?=[\w#]+;)/g, '\\$&');
  return isBracketed ? escaped.replaceAll(']', '\\]') : escaped;
}

function codeSpan(code: string): string {
  const longestRun = (code.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
  const ticks = '`'.repeat(longestRun + 1);
  const padding = longestRun || /^ .*\S.* $/.test(code) ? ' ' : '';
  return ticks + padding + code.replaceAll('|', '\\|') + padding + ticks;
}

function destination(url: unknown): string {
  return `(${String(url)
    .replace(/[()]/g, '\\$&')
    .replace(/[\s<>|]/g, encodeURIComponent)})`;
}

/** A bar would end the cell, and in TeX an escaped one is a double bar. Among columns and in text it has no other name. */
function withNamedBars(tex: string): string {
  return tex.replace(/\\(?:begin\{array\}|text\w*)\{[^}]*\}|\\[^|]|(\\?\|)/g, (whole, bar, at: number) => {
    if (!bar) return whole;
    return (bar === '|' ? '\\vert' : '\\Vert') + (/[a-z]/i.test(tex.charAt(at + bar.length)) ? ' ' : '');
  });
}

function formula(typed: string, fence: string): Writing {
  const tex = withNamedBars(typed);
  return {
    usual: fence + tex + fence,
    between: (before, after) => (/[\w$]/.test(before + after) || /^\s|\s$|\$/.test(tex)) && `\\(${tex}\\)`,
  };
}

function marked(tag: string, marker: string, content: string): Writing {
  const holds = (outside: string, inside: string): boolean =>
    /\S/.test(inside) && (!BINDS.test(outside) || (UNSPACED.test(outside) && /[\p{L}\p{N}]/u.test(inside)));
  return {
    usual: marker + content + marker,
    between: (before, after) =>
      !(holds(before, content.slice(0, 1)) && holds(after, content.slice(-1))) && withTags(tag, {}, content),
  };
}

function writingOf(part: Part, isLinked: boolean): Writing {
  const { tag, attrs, children } = part;
  if (tag === '#footnote') return { usual: `[^${escapeMarkdown(children[0] as string, true)}]` };
  if (tag === '#formula') return formula(children[0] as string, String(attrs.fence));
  if (tag === 'img') {
    const alt = escapeMarkdown(String(attrs.alt), true);
    return { usual: attrs.src ? `![${alt}]${destination(attrs.src)}` : alt };
  }
  const content = toMarkdown(children, isLinked || tag === 'a');
  if (tag === 'code' && children.every((child) => !isPart(child) || child.tag === '#verbatim')) {
    return { usual: codeSpan(toText(children)), between: (before) => before === '`' && withTags(tag, {}, content) };
  }
  if (tag === 'a') return { usual: `[${content}]${destination(attrs.href)}` };
  // A row is one line.
  if (tag === 'pre')
    return {
      usual: toText([part])
        .trimEnd()
        .split('\n')
        .map((line) => line && codeSpan(line))
        .join('<br>'),
    };
  // Doubled, a marker would mean something else.
  const marker = !findParts(children, new RegExp(`^${tag}$`)).length && MARKERS[tag];
  return marker ? marked(tag, marker, content) : { usual: withTags(tag, attrs, content) };
}

function withoutSpans(shown: Shown): Shown[] {
  return typeof shown === 'object' && /^(span|#verbatim)$/.test(shown.tag)
    ? shown.children.flatMap(withoutSpans)
    : [shown];
}

/** Markdown for a table's cell. What has no markers, or could not keep them, is written as HTML. */
export function toMarkdown(content: Shown[], isLinked = false): string {
  const writings = content
    .flatMap(withoutSpans)
    .map(
      (shown): Writing =>
        typeof shown === 'string' ? { usual: escapeMarkdown(shown, isLinked) } : writingOf(shown, isLinked),
    );
  let before = '';
  const texts = writings.map(({ usual, between }, index) => {
    const after = writings[index + 1]?.usual.slice(0, 1) ?? '';
    let text = between?.(before, after) || usual;
    // These would make a link of a footnote's mark, and an image of a link.
    if (before === ']') text = text.replace(/^\(/, '&#40;');
    if (after === '[') text = text.replace(/!$/, '\\!');
    before = text.slice(-1);
    return text;
  });
  return texts.join('');
}
