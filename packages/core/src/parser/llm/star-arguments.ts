import type { Habit } from './common/dialect.ts';
import { starHabit } from './common/stars.ts';

/** Nothing but the name tells these from emphasis that has not closed yet. */
const NAMES = ['args', 'kwargs', 'kwds', 'argv'];

/** In `f(*args, **kwargs)`, the stars are text. `*args*` is emphasis. */
export const starArguments: Habit = /* @__PURE__ */ starHabit((scanner, start, end) => {
  const { text } = scanner;
  if (text[end] !== 'a' && text[end] !== 'k') return false;
  const word = /^\w*/.exec(text.slice(end, end + 8))?.[0] ?? '';
  if (!/[\s(]/.test(text[start - 1] ?? ' ') || !NAMES.some((name) => name.startsWith(word))) return false;
  if (scanner.isEdge(end + word.length)) return scanner.hold(start);
  return NAMES.includes(word) && text[end + word.length] !== '*' && scanner.keepAsText(start, end);
});
