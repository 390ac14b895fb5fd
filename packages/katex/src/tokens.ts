const TOKEN = /\\verb\*?([^*a-zA-Z]).*?\1|\\(?:begin|end)\s*\{[a-zA-Z]+\*?\}|\\[a-zA-Z@]+|\\?[\s\S]/g;

/** A formula in pieces, each of which may be replaced in place. `\begin{name}` and `\end{name}` are one piece. */
export interface Tokens {
  readonly texts: string[];
  /** For the index of each `{` that is closed, the index of its `}`. */
  readonly closers: ReadonlyMap<number, number>;
}

/** The indices of a group's two braces. */
export type Group = readonly [open: number, close: number];

export function tokenise(tex: string): Tokens {
  const texts = Array.from(tex.matchAll(TOKEN), ([text]) => text);
  const closers = new Map<number, number>();
  const open: number[] = [];
  texts.forEach((text, index) => {
    if (text === '{') open.push(index);
    else if (text === '}' && open.length > 0) closers.set(open.pop() as number, index);
  });
  return { texts, closers };
}

/** The parts of a `\begin{name}` or an `\end{name}`. */
export function edgeOf(text: string): { edge: string; name: string } | undefined {
  const match = /^\\(begin|end)\s*\{(.*)\}$/.exec(text);
  return match ? { edge: match[1], name: match[2] } : undefined;
}

/** Up to `count` arguments in braces that follow the token at `index`. */
export function argumentsOf({ texts, closers }: Tokens, index: number, count: number): Group[] {
  const groups: Group[] = [];
  for (let next = index + 1; groups.length < count; next++) {
    const close = closers.get(next);
    if (close !== undefined) {
      groups.push([next, close]);
      next = close;
    } else if (!/^[\s*]$/.test(texts[next] ?? '')) break;
  }
  return groups;
}
