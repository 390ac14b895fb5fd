import { argumentsOf, type Tokens } from './tokens.ts';

interface Rewrite {
  /** What is written in the call's place. It uses the arguments in their order, and ends with the last. */
  template: string;
  /** Whether its `[options]` only set a size or a place, and so may be left out. */
  dropsOptions?: boolean;
}

const asEnvironment = (name: string): Rewrite => ({ template: `\\begin{${name}}#1\\end{${name}}` });

/** Commands that cannot be macros, which would take the `[` of an option for an argument, or hold a `\begin`. */
const REWRITES = new Map<string, Rewrite>([
  ['\\makebox', { template: '\\text{#1}', dropsOptions: true }],
  ['\\framebox', { template: '\\fbox{#1}', dropsOptions: true }],
  ['\\parbox', { template: '\\text{#2}', dropsOptions: true }],
  ['\\scalebox', { template: '\\text{#2}' }],
  ['\\resizebox', { template: '\\text{#3}' }],
  ['\\multirow', { template: '{#3}', dropsOptions: true }],
  ['\\bbox', { template: '{#1}', dropsOptions: true }],
  ['\\dv', { template: '\\frac{\\mathrm{d}{#1}}{\\mathrm{d}{#2}}' }],
  ['\\pdv', { template: '\\frac{\\partial{#1}}{\\partial{#2}}' }],
  ['\\matrix', asEnvironment('matrix')],
  ['\\pmatrix', asEnvironment('pmatrix')],
  ['\\cases', asEnvironment('cases')],
  ['\\eqalign', asEnvironment('aligned')],
  ['\\displaylines', asEnvironment('gathered')],
]);

/** In tokens. It keeps the search for a `]` linear. */
const LONGEST_OPTIONS = 60;

/** The index of the last token of the `[options]` that follow the token at `index`, or `index` if there are none. */
function endOfOptions({ texts }: Tokens, index: number): number {
  if (texts[index + 1] !== '[') return index;
  const ahead = texts.slice(index, index + LONGEST_OPTIONS);
  const last = ahead.findIndex((text, offset) => text === ']' && ahead[offset + 1] !== '[');
  return index + Math.max(0, last);
}

/** Rewrites the calls of commands that KaTeX lacks, where all their arguments are there in braces. */
export function mendCalls(tokens: Tokens): void {
  const { texts } = tokens;
  texts.forEach((text, index) => {
    const rewrite = REWRITES.get(text);
    if (!rewrite) return;
    const pieces = rewrite.template.split(/#(\d)/);
    const count = Number(pieces[pieces.length - 2]);
    const groups = argumentsOf(tokens, rewrite.dropsOptions ? endOfOptions(tokens, index) : index, count);
    if (groups.length < count) return;
    let from = index;
    for (let piece = 1; piece < pieces.length; piece += 2) {
      const [open, close] = groups[Number(pieces[piece]) - 1];
      texts.fill('', from, open)[open] = pieces[piece - 1];
      from = close;
    }
    texts[from] = pieces[pieces.length - 1];
  });
}
