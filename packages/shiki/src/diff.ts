import { fragment } from '@rillmark/core/view';
import type { Tokenise } from './tokeniser.ts';

/** A diff holds two texts, and the grammar reads each on its own: a string that both open is not opened twice. */
interface Sides<State> {
  before?: State | undefined;
  after?: State | undefined;
}

/** What is no code. A line is read alone, so `--- a` counts as the removal of `-- a` unless it names a path. */
const HEADER = /^(@@ |@@$|(\+\+\+|---) \S*[./]\w+(\t|$)|diff --|index [\da-f]+\.\.|\\ No newline)/;

/** Colours the code in a diff's lines, after their signs. */
export function inDiff<State>(tokenise: Tokenise<State>): Tokenise<Sides<State>> {
  return (text, { before, after } = {}, until) => {
    if (HEADER.test(text)) return { text, view: text, state: undefined };
    const sign = /^[+-]?/.exec(text)?.[0] ?? '';
    const line = tokenise(text.slice(sign.length), sign === '-' ? before : after, until);
    if (!line) return undefined;
    const state = { before: sign === '+' ? before : line.state, after: sign === '-' ? after : line.state };
    return { text, view: fragment([sign, line.view]), state };
  };
}
