import type { Habit } from './common/dialect.ts';

/** Nothing but the name tells these from emphasis that has not closed yet. */
const NAMES = ['args', 'kwargs', 'kwds', 'argv'];

/** In `f(*args, **kwargs)`, the stars are text. `*args*` is emphasis. */
export const starArguments: Habit = {
  starRun(scanner, start, end, previous, next) {
    const { text } = scanner;
    if (next !== 'a' && next !== 'k') return false;
    const word = /^\w*/.exec(text.slice(end, end + 8))?.[0] ?? '';
    if (!/[\s(]/.test(previous) || !NAMES.some((name) => name.startsWith(word))) return false;
    if (scanner.isEdge(end + word.length)) return scanner.hold(start);
    return NAMES.includes(word) && text[end + word.length] !== '*' && scanner.keepAsText(start, end);
  },
};
