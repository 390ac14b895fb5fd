/** A `%`, and what must be stepped over so that a `%` within it is not taken for one. */
const PERCENT = /\\verb\*?([^*a-zA-Z]).*?\1|\\[\s\S]|%/g;
/** How far to each side of a `%` its meaning is sought, which keeps the work linear. */
const REACH = 200;

const NUMBER = /\d\}?$/;
const SPACED_NUMBER = /\d\}?(?:[ ~]|\\[ ,;:!])+$/;
/** `x^2%` and `\frac{1}{2}%` at the end of a line, where `%` only joins it to the next. */
const SCRIPT_OR_GROUP = /(?:[_^]\d|[_^}]\{\d+\})$/;
const OPERAND = /[\p{L}\d)\]}]$/u;
const GOES_ON_AS_MATHS = /^\s*(?:$|[\\&=+*/×·≈,)\]]|-\s*[\d\\]|of\b)/;
const WORD = /(?:^|[^\\a-zA-Z])[a-zA-Z]{3}|[^\P{L}a-zA-Z\p{sc=Greek}]/u;
const DIVISOR = /^\s*(?:\d+|[a-zA-Z])\s*(?:$|[\\&=<>!+*)-])/;
const PROSE = /^ *\p{L}{2}[\p{L}\d ,.:;'’()-]*$/u;
const TWO_WORDS = /^ *\p{L}+,? \p{L}{2}/u;
/** The next letters tell `n % k` from `n % known`. */
const UNDECIDED = /(\s)% ?[a-zA-Z]{0,2}$/;

/** `\text{% change}`: as a comment, it would take the brace with it. */
function closesGroup(text: string): boolean {
  let depth = 0;
  for (const [token] of text.matchAll(/\\.|[{}]/g)) {
    if (token === '{') depth++;
    else if (token === '}' && --depth < 0) return true;
  }
  return false;
}

/** Judges a `%` by what stands before and after it on its line. */
function isSign(before: string, after: string): boolean {
  if (/(?:^|\\\\)\s*$/.test(before) || after.startsWith('%')) return false;
  if (closesGroup(after)) return true;
  const endsLine = after.trim() === '';
  if (NUMBER.test(before)) return !(SCRIPT_OR_GROUP.test(before) && (endsLine || PROSE.test(after)));
  if (SPACED_NUMBER.test(before)) return GOES_ON_AS_MATHS.test(after) || !WORD.test(after);
  if (endsLine) return false;
  // `p% \times 80`, `\Delta (%)` and `n % 2`
  if (OPERAND.test(before) && GOES_ON_AS_MATHS.test(after)) return true;
  if (before.trimEnd().endsWith('}') && /^\s*=/.test(after)) return true;
  return /^\s*(?:[)\]]|\\\\\s*$)/.test(after) || (OPERAND.test(before.trimEnd()) && DIVISOR.test(after));
}

/** `E = mc^2 % mass and energy`, but not `20 % per year` or `hash % size`. */
function isPlainlyComment(before: string, after: string): boolean {
  const last = before.trimEnd();
  if (last === before || last === '' || (NUMBER.test(last) && !SCRIPT_OR_GROUP.test(last))) return false;
  return !GOES_ON_AS_MATHS.test(after) && TWO_WORDS.test(after);
}

function mendLine(line: string, mayHaveComments: boolean): string {
  let mended = '';
  let done = 0;
  for (const { 0: token, index } of line.matchAll(PERCENT)) {
    if (token !== '%') continue;
    const before = line.slice(Math.max(0, index - REACH), index);
    const after = line.slice(index + 1, index + REACH);
    mended += line.slice(done, index);
    done = index + 1;
    if (!isSign(before, after)) {
      if (mayHaveComments || isPlainlyComment(before, after)) return `${mended}%`;
      // As maths, the words would run together.
      if (PROSE.test(after) && line.length < index + REACH) return `${mended}\\text{ \\%${after}}`;
    }
    mended += '\\%';
  }
  return mended + line.slice(done);
}

/**
 * Escapes each `%` that is meant as a sign, and empties each comment. A finished formula of one line seldom has
 * a comment: in LaTeX, it would swallow the closing `$`.
 */
export function withPercentSigns(tex: string, pending: boolean): string {
  if (!tex.includes('%')) return tex;
  const mayHaveComments = pending || tex.trim().includes('\n');
  const mended = (pending ? tex.replace(UNDECIDED, '$1') : tex)
    .split('\n')
    .map((line) => mendLine(line, mayHaveComments))
    .join('\n');
  // A comment on the last line must not swallow what closes an unfinished formula.
  return /(?:^|[^\\])(?:\\\\)*%$/.test(mended) ? `${mended}\n` : mended;
}
