import { matchAt, testAt } from '../../text/chars.ts';
import { takeBareTex } from './common/bare-tex.ts';
import type { Habit } from './common/dialect.ts';
import { LONGEST_FORMULA } from './common/formula.ts';
import { addFormula, openFormula } from './common/formula-block.ts';

const BEGIN =
  /\\begin\{((?:align|alignat|gather)(?:ed)?\*?|(?:equation|multline|eqnarray|[pbBvV]?matrix)\*?|alignedat|split|[dr]?cases|array)\}/y;
const HALF_BEGIN = /\\(?:b(?:e(?:g(?:in?)?)?)?|begin\{[a-zA-Z*]{0,12})$/y;

/** `\begin{align}…\end{align}` is maths with no delimiters around it. `\begin{document}` is text. */
export const bareEnvironments: Habit = {
  blockStarts: {
    '\\'(tree, line, container) {
      const name = matchAt(BEGIN, line.text, line.content)?.[1];
      return name && !openFormula(tree.tip) ? addFormula(tree, line, container, '', `\\end{${name}}`) : undefined;
    },
  },
  inlineStarts: {
    '\\'(scanner, at) {
      const { text } = scanner;
      if (text[at + 1] !== 'b') return false;
      const name = matchAt(BEGIN, text, at)?.[1];
      if (!name) return scanner.open && testAt(HALF_BEGIN, text, at) && scanner.hold(at);
      const closer = `\\end{${name}}`;
      const ahead = text.slice(at, at + LONGEST_FORMULA);
      const length = ahead.indexOf(closer);
      return takeBareTex(scanner, at, ahead, length < 0 ? undefined : length + closer.length, closer);
    },
  },
};
