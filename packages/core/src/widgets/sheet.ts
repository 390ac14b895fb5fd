import { BLOCK } from './shown/tags.ts';
import { notation, shifted, toText } from './shown/to-text.ts';
import type { Shown } from './shown/types.ts';

/** What starts a formula, in ASCII or in full width. A spreadsheet may take off the quotes before it. */
const FORMULA = /^[\s\p{C}"]*[=+\-@＝＋－＠]/u;
/** `-5`, `+1,200.50`, `-3%` and a lone dash start like formulas, but are not run, and must stay numbers. */
const HARMLESS = /^([+-][$€£]?\d[\d.,]*(e[+-]?\d+)?%?|-+)$/i;
/** What a formula needs to call a function or a program, or to read another file. */
const CALLS = /[(|!（]/;

/** A leading apostrophe makes a spreadsheet keep a cell as text. */
function guardFormula(text: string): string {
  return FORMULA.test(text) && !HARMLESS.test(text) ? `'${text}` : text;
}

function quote(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/**
 * Where the list separator is a semicolon, a spreadsheet starts a cell there, even between our quotes. It also reads on
 * past our commas, so `-1` and `5+SUM(A1)` would be one formula.
 */
export function csvRow(cells: string[]): string {
  const lastCall = cells.findLastIndex((cell) => CALLS.test(cell));
  const fields = cells.map((cell, column) => {
    const parts = cell.split(/([;\n\r\t])/).map((part, index, { length }) => {
      const readsOn = column < lastCall && index === length - 1 && (column === 0 || index > 0);
      return readsOn && FORMULA.test(part) ? `'${part}` : guardFormula(part);
    });
    const field = parts.join('');
    return /[",;\n\r\t]/.test(field) ? quote(field) : field;
  });
  return `${fields.join(',')}\r\n`;
}

function tsvField(text: string): string {
  const field = guardFormula(text.replace(/[\t\r\n]+/g, ' '));
  // A spreadsheet takes off a field's own quotes, and would read on to the next one past tabs and newlines.
  return field.startsWith('"') ? quote(field) : field;
}

export function tsvRow(cells: string[]): string {
  return `${cells.map(tsvField).join('\t')}\n`;
}

/**
 * The HTML of a table, made fit to be pasted into a spreadsheet. That may start a cell at any line, and reads a cell's
 * characters without their markup: `10<sup>6</sup>` would be 106.
 */
export function guardCells(table: Shown[]): Shown[] {
  /** The texts of the present line, and where its first one stands. */
  let line: string[] = [];
  let start: { siblings: Shown[]; index: number } | undefined;

  function endLine(): void {
    const text = line.join('');
    if (start && guardFormula(text) !== text) start.siblings[start.index] = `'${start.siblings[start.index]}`;
    line = [];
    start = undefined;
  }

  function add(text: string, siblings: Shown[]): void {
    if (text) start ??= { siblings, index: siblings.length };
    line.push(text);
    siblings.push(text);
  }

  function guard(content: Shown[], isExact: boolean): Shown[] {
    const guarded: Shown[] = [];
    for (const shown of content) {
      if (typeof shown === 'string') {
        for (const [index, text] of (isExact ? shown.split(/([\t\r\n])/) : [shown]).entries()) {
          if (index % 2) {
            endLine();
            guarded.push(text);
          } else add(text, guarded);
        }
        continue;
      }
      const { tag, attrs, children } = shown;
      const digits = /^su[bp]$/.test(tag) && /[\d.,]$/.test(line.at(-1) ?? '') && shifted(toText(children), tag);
      if (digits) add(digits, guarded);
      else if (tag === '#formula' || tag === '#footnote') add(notation(shown), guarded);
      else {
        const endsLine = tag === 'br' || BLOCK.test(tag);
        if (endsLine) endLine();
        // A picture that does not load may be pasted as its description.
        const alt = tag === 'img' ? guardFormula(String(attrs.alt)) : undefined;
        const inner = guard(children, isExact || tag === 'pre' || tag === '#verbatim');
        guarded.push({ ...shown, attrs: { ...attrs, alt }, children: inner });
        if (endsLine) endLine();
      }
    }
    return guarded;
  }

  return guard(table, false);
}
