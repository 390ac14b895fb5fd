import { argumentsOf, edgeOf, type Tokens } from './tokens.ts';

/** For each environment that KaTeX lacks, those that stand in for it, from the outside in. */
const SUBSTITUTES = new Map<string, readonly string[]>([
  ['eqnarray', ['align']],
  ['eqnarray*', ['align*']],
  ['flalign', ['align']],
  ['flalign*', ['align*']],
  ['multline', ['equation', 'gathered']],
  ['multline*', ['gathered']],
  ['multlined', ['gathered']],
  ['aligned*', ['aligned']],
  ['displaymath', ['equation*']],
  ['dmath', ['equation']],
  ['dmath*', ['equation*']],
  ['math', []],
  ['center', ['gathered']],
  ['psmallmatrix', ['pmatrix', 'smallmatrix']],
  ['bsmallmatrix', ['bmatrix', 'smallmatrix']],
  ['vsmallmatrix', ['vmatrix', 'smallmatrix']],
  ['subequations', []],
]);

/** `@{}` and `@{\quad}` only set the space between two columns, and `p{3cm}` the width of one. */
function mendColumns(tokens: Tokens, index: number): void {
  const [open, close] = argumentsOf(tokens, index, 1)[0] ?? [];
  if (open === undefined || close === undefined) return;
  const columns = tokens.texts
    .slice(open, close)
    .join('')
    .replace(/@\{(?:\\[ ,;:!]|\\q?quad|\s)*\}/g, '')
    .replace(/[pmb]\{[\w.\\]*\}/g, 'l')
    .replace(/\*\{(\d)\}\{([lcr|]{1,4})\}/g, (_, count: string, column: string) => column.repeat(Number(count)));
  tokens.texts.fill('', open, close)[open] = columns;
}

/** KaTeX has no cell that spans columns, so empty cells follow it. */
function mendSpan(tokens: Tokens, index: number): void {
  const { texts } = tokens;
  const [count, , content] = argumentsOf(tokens, index, 3);
  if (!content || count[1] !== count[0] + 2 || !/^[1-9]$/.test(texts[count[0] + 1])) return;
  texts[content[1]] += '&'.repeat(Number(texts[count[0] + 1]) - 1);
  texts.fill('', index, content[0]);
}

/** Rewrites the environments that KaTeX lacks, and the parts of an `array` that it lacks, with those that it has. */
export function mendEnvironments(tokens: Tokens): void {
  const { texts } = tokens;
  const open: { name: string; tabsInRow: number }[] = [];
  texts.forEach((text, index) => {
    const { edge, name = '' } = edgeOf(text) ?? {};
    const current = open[open.length - 1];
    if (edge) {
      if (edge === 'begin') open.push({ name, tabsInRow: 0 });
      else open.pop();
      if (edge === 'begin' && (name === 'array' || name === 'tabular')) mendColumns(tokens, index);
      const edges = SUBSTITUTES.get(name)?.map((substitute) => `\\${edge}{${substitute}}`);
      if (edges) texts[index] = ` ${(edge === 'begin' ? edges : edges.reverse()).join('')}`;
    } else if (text === '\\multicolumn') mendSpan(tokens, index);
    else if (current?.name.startsWith('eqnarray')) {
      // `a &=& b` is `a &= b` in `align`.
      if (text === '\\\\') current.tabsInRow = 0;
      else if (text === '&' && ++current.tabsInRow === 2) texts[index] = ' ';
    }
  });
}
