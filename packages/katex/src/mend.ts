import { mendCalls } from './calls.ts';
import { mendTextCells } from './cells.ts';
import { mendCharacters } from './characters.ts';
import { mendEnvironments } from './environments.ts';
import { argumentsOf, type Tokens, tokenise } from './tokens.ts';
import { mendUnits } from './units.ts';

const TAGS_EACH_ROW = /\\begin\s*\{(?:(?:fl)?align|alignat|gather|eqnarray|equation)\*?\}/;

/** Outside the environments that number their rows, KaTeX takes one `\tag`. Several are set where they stand. */
function mendTags(tokens: Tokens): void {
  const { texts } = tokens;
  const tags = texts.flatMap((text, index) => (text === '\\tag' ? [index] : []));
  if (tags.length < 2 || texts.some((text) => TAGS_EACH_ROW.test(text))) return;
  for (const index of tags) {
    const [group] = argumentsOf(tokens, index, 1);
    if (!group) continue;
    const bare = texts[index + 1] === '*';
    texts.fill('', index, group[0] + 1)[index] = bare ? '\\qquad\\text{' : '\\qquad\\text{(';
    texts[group[1]] = bare ? '}' : ')}';
  }
}

/** In this order: the earlier ones write `\text`, whose characters the last one mends. */
const MENDS = [mendCalls, mendUnits, mendTags, mendEnvironments, mendTextCells, mendCharacters];

/** Rewrites a formula that KaTeX has refused, so that it says the same in TeX that KaTeX reads. */
export function mend(tex: string): string {
  return MENDS.reduce((mended, step) => {
    const tokens = tokenise(mended);
    step(tokens);
    return tokens.texts.join('');
  }, tex);
}
