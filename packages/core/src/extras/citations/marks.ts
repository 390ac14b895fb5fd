import type { PhrasingContent } from 'mdast';
import type { InlineRule } from '../../parser/scan/plugin.ts';
import type { Cited, Find } from './sources.ts';

/** `[1]`, `[1, 2]`, `[1-3]`, `[^note]` or `【4†source】`, as one group, so that `split` keeps it. */
export const MARK: RegExp =
  /(\[\d{1,4}(?: ?[,;–-] ?\d{1,4}){0,30}\]|\[\^[\w-]{1,99}\]|【\d[\d:]{0,9}(?:†[^【】\n]{0,150})?】)/;

/** More numbers in a row are a span of years or pages. */
const LONGEST_RANGE = 20;

/** A marker in private-use characters, by the names of its sources. */
export interface MarkerNode {
  type: 'citation';
  ids: string[];
}

function namesIn(mark: string): string[] {
  if (mark[1] === '^') return [mark.slice(2, -1)];
  if (mark[0] === '【') return mark.slice(1, -1).split('†', 1);
  return mark
    .slice(1, -1)
    .split(/[,;]/)
    .flatMap((item) => {
      const [from, to = from, ...more] = item.split(/[–-]/).map(Number);
      const length = to - from + 1;
      const isRange = length > 0 && length <= LONGEST_RANGE && !more.length;
      return isRange ? Array.from({ length }, (_, step) => `${from + step}`) : [item];
    });
}

/** The sources of a mark, or none unless it has them all: `[0, 1]` is an interval, though there is a first source. */
export function sourcesOf(mark: string, find: Find): Cited[] {
  const whole = find(mark);
  const found = whole ? [whole] : namesIn(mark).map(find);
  return found.every((cited) => !!cited) ? found : [];
}

function asTyped(value: string | undefined): ReturnType<InlineRule['match']> {
  return value ? { length: value.length, node: { type: 'text', value } } : undefined;
}

/**
 * None depends on the sources, so a new list needs no parse. `[1]` has no rule: only the parser can tell whether it is
 * a link, and it already holds back half of one.
 */
export const MARK_RULES: InlineRule[] = [
  {
    // The `!` of `Wow![1]` ends a sentence, and starts no image.
    trigger: '!',
    match: (text, before) => asTyped(/\S/.test(before) ? /^!(?=\[\^?[\d ,;–-]*(?:$|\]))/.exec(text)?.[0] : ''),
  },
  {
    // A file's name may hold what Markdown would read.
    trigger: '【',
    match: (text) => asTyped(/^【\d[\d:]*†[^【】]*】/.exec(text)?.[0]),
    partial: (text) => /^【(\d[\d:]*(†[^【】]*)?)?$/.test(text),
  },
  {
    trigger: '\ue200',
    match(text) {
      const [marker, names] = /^\ue200(?:file)?cite\ue202([^\ue200\ue201]*)\ue201/.exec(text) ?? [];
      if (!marker) return undefined;
      const node: MarkerNode = { type: 'citation', ids: names.split('\ue202') };
      return { length: marker.length, node: node as unknown as PhrasingContent };
    },
    partial: (text) => /^\ue200\w*(\ue202[^\ue200\ue201]*)?$/.test(text),
  },
];
