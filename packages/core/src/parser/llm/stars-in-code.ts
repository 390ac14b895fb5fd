import { charAt } from '../../text/chars.ts';
import type { Scanner } from '../inline/scanner.ts';
import type { Habit } from './common/dialect.ts';
import { lastOpener, takeRun } from './common/stars.ts';

const LONGEST_WORD = 40;
/** Nothing but the name tells these from emphasis that has not closed yet. */
const ARGUMENTS = ['args', 'kwargs', 'kwds', 'argv'];

/** In `COUNT(*)`, `*.js`, `f(*args)`, `.*` and the globs of paths, the stars are text. */
export const starsInCode: Habit = {
  starRun(scanner, start, end, previous, next) {
    const { text } = scanner;
    if (next === 'a' || next === 'k') return scanArguments(scanner, start, end, previous);
    // Most runs are bold, which stands before no path and ends no cast.
    if (end - start > 1 && next !== '/' && next !== '.' && next !== ')') return false;
    const ahead = text.slice(end, end + LONGEST_WORD);
    if (isInGlob(scanner, previous, ahead, end - start)) return scanner.keepAsText(start, end);
    // What stands before the star in `(Node*)` and `const char*)`.
    const TYPE = /(?:\(\w+|\b(?:char|int|void))$/;
    const isCast = ahead[0] === ')' && TYPE.test(text.slice(Math.max(0, start - LONGEST_WORD), start));
    if (isCast && !lastOpener(scanner)?.text.startsWith('**')) return scanner.keepAsText(start, end);
    if (end - start > 1) return false;
    const startsPattern = previous === '.' && /[\s^("'/]/.test(charAt(text, start - 2)) && !lastOpener(scanner);
    // The characters on both sides of the star in `COUNT(*)` and `"*"`.
    const ENCLOSED = /^(?:\(\)|\[\]|""|''|<>)$/;
    if (startsPattern || ENCLOSED.test(previous + ahead[0])) return scanner.keepAsText(start, end);
    const HALF_EXTENSION = /^(?:[_-][\w-]*)?\.$/;
    if (HALF_EXTENSION.test(ahead) && scanner.isEdge(end + ahead.length)) return scanner.hold(start);
    const startsWord = previous <= ' ';
    // What follows the star in `*.ts`, `(char *)`, `t.*,` and at the end of a comment. No emphasis starts so.
    const NO_OPENER = /^(?:\.[\w*{]|[_-][\w-]+\.[a-z]|[/),;>，。、；）])/;
    // But `*.env*` and `*.NET is…` are emphasis.
    const CLOSES_IN_WORD = /^(?:[./][^\s*]*\w\*(?![\w./])|\.NET)/;
    if (!NO_OPENER.test(ahead) || (startsWord && CLOSES_IN_WORD.test(ahead))) return false;
    return startsWord
      ? scanner.keepAsText(start, ahead[0] === '_' ? end + 1 : end)
      : takeRun(scanner, start, end, 'closer');
  },
};

function scanArguments(scanner: Scanner, start: number, end: number, previous: string): boolean {
  const ahead = scanner.text.slice(end, end + LONGEST_WORD);
  const word = /^\w*/.exec(ahead)?.[0] ?? '';
  if (!/[\s(]/.test(previous) || !ARGUMENTS.some((name) => name.startsWith(word))) return false;
  if (scanner.isEdge(end + word.length)) return scanner.hold(start);
  const opener = lastOpener(scanner);
  if (!ARGUMENTS.includes(word) || (ahead[word.length] === '*' && opener?.text.length !== end - start)) return false;
  // Outside a call and other emphasis, a closer may still follow: `**kwargs (dict)**`.
  const isCode = previous === '(' || /[,)]/.test(ahead[word.length]) || opener;
  return isCode ? scanner.keepAsText(start, end) : takeRun(scanner, start, end, 'unlikely');
}

/** The stars stand for folders or a name, and do not close the bold of a path that ends in a slash. */
function isInGlob(scanner: Scanner, previous: string, ahead: string, length: number): boolean {
  if (previous <= ' ') return /^\/(?:\*|[\w./-]+\/\*\*)/.test(ahead);
  if (previous !== '/') return length === 1 && /[_-]/.test(previous) && /^\.[a-z]/.test(ahead);
  return /^(?:\/|\.[\w*{])/.test(ahead) && (length === 1 || ahead[1] === '*' || lastOpener(scanner)?.text !== '**');
}
