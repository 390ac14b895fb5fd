import { skipRun, skipSpace, trim } from '../../text/chars.ts';
import type { Block, Next } from '../block/block.ts';
import { addCodeLine, addFence, SHORTEST_FENCE } from '../block/code.ts';
import type { Line } from '../block/line.ts';
import type { BlockTree } from '../block/tree.ts';
import { LONGEST_HOLD } from '../scan/syntax.ts';

/** In ```` ```python print(total)````, the code starts on the line of the opener. */
export function startWithCode(tree: BlockTree, line: Line, container: Block): Next {
  const marker = line.text.slice(line.content, skipRun(line.text, line.content));
  const infoStart = skipSpace(line.text, line.content + marker.length);
  const info = trim(line.text.slice(infoStart));
  // Most openers hold one plain word, or none.
  if (marker.length < SHORTEST_FENCE || /^\w*$|`/.test(info)) return undefined;
  // A first word that no language is named: `print(1)`, `<div>`, `{"a":`.
  const CODE_AT_ONCE = /^(?:[\w.]+\(|<\w|[[{]["{]|[[{]$)/;
  const language = CODE_AT_ONCE.test(info) ? '' : info.split(/\s/, 1)[0];
  if (language && (/^[{.]/.test(language) || !isCode(info.slice(language.length, LONGEST_HOLD)))) return undefined;
  const fence = addFence(tree, line, container, marker, language);
  line.skipTo(skipSpace(line.text, infoStart + language.length));
  return addCodeLine(tree, line, fence);
}

function isCode(meta: string): boolean {
  // A caption, or flags.
  if (/^ +(?:[A-Z][a-z]+ [\w ]+$|--)/.test(meta)) return false;
  // `title="a.js"`, `{1,3}`, `[app.ts]` or `showLineNumbers`.
  const SETTING =
    /[\w-]+=(?:"[^"]*"|'[^']*'|\{[^{}]*\}|\S*)|\{[^{}":]*\}|\[[\w./ -]*\]| \([^()]*\)|\b(?:show\w+|\w*[nN]umbers|copy|wrap|live|twoslash)\b/g;
  return /^ +[\w.]+\(/.test(meta) || /[(){}<"]|;$|[\w=] +[^\s|]/.test(meta.replace(SETTING, ''));
}
