import { argumentsOf, edgeOf, type Tokens } from './tokens.ts';

/** Environments that KaTeX lacks, whose cells are text from some column on. */
const TEXT_TABLES = new Map([
  ['tabular', { substitute: 'array', firstColumn: 0 }],
  ['cases*', { substitute: 'cases', firstColumn: 1 }],
  ['dcases*', { substitute: 'dcases', firstColumn: 1 }],
]);

const BEFORE_CONTENT = /^(?:\s|\\(?:[hc]line|(?:top|mid|bottom)rule))$/;

/** Puts each cell of text in `\text`, and gives the index of the table's `\end`. */
function wrapCells({ texts, closers }: Tokens, start: number, firstColumn: number): number {
  let column = 0;
  let inText = false;
  let nested = 0;
  for (let index = start; index < texts.length; index++) {
    const text = texts[index];
    const edge = edgeOf(text)?.edge;
    if (nested === 0 && (text === '&' || text === '\\\\' || edge === 'end')) {
      if (inText) texts[index] = `}${text}`;
      if (edge) return index;
      inText = false;
      column = text === '&' ? column + 1 : 0;
    } else if (!inText && column >= firstColumn && !BEFORE_CONTENT.test(text) && texts[index - 1] !== '\\cline') {
      texts[index] = `\\text{${text}`;
      inText = true;
    }
    if (edge) nested += edge === 'begin' ? 1 : -1;
    index = closers.get(index) ?? index;
  }
  return texts.length;
}

/** Rewrites `tabular` and its like as environments of maths, in which the words of a cell would run together. */
export function mendTextCells(tokens: Tokens): void {
  const { texts } = tokens;
  for (let index = 0; index < texts.length; index++) {
    const { edge, name = '' } = edgeOf(texts[index]) ?? {};
    const table = TEXT_TABLES.get(name);
    if (edge !== 'begin' || !table) continue;
    const columns = name === 'tabular' ? argumentsOf(tokens, index, 1)[0] : undefined;
    texts[index] = `\\begin{${table.substitute}}`;
    index = wrapCells(tokens, (columns?.[1] ?? index) + 1, table.firstColumn);
    if (index < texts.length) texts[index] = texts[index].replace(name, table.substitute);
  }
}
