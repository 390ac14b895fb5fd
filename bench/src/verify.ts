import MarkdownIt from 'markdown-it';
import { partsOf } from './browser/names.ts';
import { tokenText } from './parsers/text.ts';
import type { Shape } from './shapes.ts';

/** Dialects differ over maths, HTML and footnotes, so no two renderers agree on every letter of real answers. */
const LEAST_SHOWN = 0.9;
const RUN_LENGTH = 3;

const reference = new MarkdownIt();

function runsOf(text: string): string[] {
  const letters = text.replace(/[^\p{L}\p{N}]/gu, '');
  return Array.from({ length: letters.length - RUN_LENGTH + 1 }, (_, at) => letters.slice(at, at + RUN_LENGTH));
}

/** The share of the short runs of letters in `expected` that `shown` has too, each as many times. */
function shareShown(expected: string, shown: string): number {
  const counts = new Map<string, number>();
  for (const run of runsOf(shown)) counts.set(run, (counts.get(run) ?? 0) + 1);
  const wanted = runsOf(expected);
  let found = 0;
  for (const run of wanted) {
    const left = counts.get(run) ?? 0;
    if (left > 0) found++;
    counts.set(run, left - 1);
  }
  return wanted.length ? found / wanted.length : 1;
}

/** Why `shown` is no rendering of `source`: it lacks the words, or it still has the markup. Nothing if it is one. */
export function renderingFault(source: string, shown: string, shape: Shape): string | undefined {
  const expected = tokenText(reference.parse(source, {}));
  const share = shareShown(expected, shown);
  if (share < LEAST_SHOWN) return `shows ${Math.floor(share * 100)}% of the text`;
  const marks = (text: string): number => text.match(shape === 'table' ? /\|/g : /[*`]/g)?.length ?? 0;
  return marks(shown) > (marks(source) + marks(expected)) / 2 ? 'markup left' : undefined;
}

/** The same for finished messages. */
export function historyFault(history: string[], shown: string): string | undefined {
  return renderingFault(history.join('\n\n'), shown, 'answers');
}

/** The text of a server's HTML, near enough to be checked. */
export function htmlText(html: string): string {
  return reference.utils.unescapeAll(html.replace(/<(?:"[^"]*"|[^">])*>/g, ''));
}

/** A run with overrides counts only if they made something. */
export function overrideFault(name: string, wereUsed: boolean): string | undefined {
  return partsOf(name)[1] === 'overrides' && !wereUsed ? 'overrides unused' : undefined;
}
