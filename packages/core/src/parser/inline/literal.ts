import { matchAt, skipRun, skipSpaceBack, testAt } from '../../text/chars.ts';
import { decodeEntity, ENTITY } from '../../text/decode.ts';
import type { InlineRule } from '../scan/plugin.ts';
import { LONGEST_HOLD } from '../scan/syntax.ts';
import type { Scanner } from './scanner.ts';

function codeValue(scanner: Scanner, typed: string): string {
  let value = typed.includes('\n') ? typed.replaceAll('\n', ' ') : typed;
  if (scanner.inCell) value = value.replaceAll('\\|', '|');
  return value[0] === ' ' && value.endsWith(' ') && /[^ ]/.test(value) ? value.slice(1, -1) : value;
}

export function scanCode(scanner: Scanner, start: number): void {
  const { text } = scanner;
  const from = skipRun(text, start);
  const closer = scanner.backticks.find(from, from - start);
  if (closer >= 0) {
    scanner.take(start, closer + from - start, '', {
      type: 'inlineCode',
      value: codeValue(scanner, text.slice(from, closer)),
    });
    return;
  }
  scanner.position = from;
  scanner.markProvisional(start);
  if (!scanner.open || scanner.find('\n', from) >= 0) return;
  // Backticks at the end may be half of the closer.
  let end = text.length;
  while (end > from && (text[end - 1] === '`' || text[end - 1] === ' ')) end--;
  const value = codeValue(scanner, text.slice(from, end)).replace(/^ /, '');
  if (value)
    scanner.takePending(
      start,
      end,
      { type: 'inlineCode', value },
      (text[from] === ' ' ? ' ' : '') + text.slice(start, from),
    );
  else scanner.hold(start);
}

export function scanBackslash(scanner: Scanner, start: number): void {
  const next = scanner.text[start + 1];
  const ESCAPABLE = /[!-/:-@[-`{-~]/;
  if (start + 1 >= scanner.end) {
    // It breaks the line only if another follows.
    if (scanner.open && next !== ' ') scanner.hide(start);
  } else if (next === '\n') {
    scanner.take(start, start + 2, '', { type: 'break' });
  } else if (ESCAPABLE.test(next)) {
    scanner.take(start, start + 2, next);
  }
}

export function scanNewline(scanner: Scanner, at: number): void {
  const start = skipSpaceBack(scanner.text, at, scanner.textStart);
  const hard = scanner.syntax.breaks || (at - start >= 2 && scanner.text.startsWith('  ', at - 2));
  scanner.take(start, at + 1, '\n', hard ? { type: 'break' } : undefined);
}

export function scanEntity(scanner: Scanner, start: number): void {
  const match = matchAt(ENTITY, scanner.text, start);
  const value = match && decodeEntity(match[1]);
  const UNFINISHED_ENTITY = /&(?:#x?[\da-f]{0,7}|[a-z\d]{0,31})$/iy;
  if (value) scanner.take(start, start + match[0].length, value);
  else if (scanner.open && testAt(UNFINISHED_ENTITY, scanner.text, start)) scanner.hold(start);
}

/** The rules of plugins. Answers whether one has dealt with the character at `start`. */
export function scanPlugins(scanner: Scanner, start: number): boolean {
  for (const rule of scanner.syntax.inlineRules) {
    try {
      if (scanner.text.startsWith(rule.trigger, start) && applyRule(rule, scanner, start)) return true;
    } catch (error) {
      scanner.syntax.report(error);
    }
  }
  return false;
}

function applyRule(rule: InlineRule, scanner: Scanner, start: number): boolean {
  const { text } = scanner;
  const window = text.slice(start, start + LONGEST_HOLD).split('\n', 1)[0];
  const before = text[start - 1] ?? '';
  if (scanner.isEdge(start + window.length)) {
    scanner.markProvisional(start);
    if (rule.partial?.(window, before) && scanner.hold(start)) return true;
  }
  const match = rule.match(window, before);
  if (!match || !(match.length >= 1)) return false;
  scanner.take(start, start + Math.min(Math.floor(match.length), window.length), '', match.node);
  return true;
}
