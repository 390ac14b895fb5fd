/** A command whose name may still grow (`\in` → `\int`), or one that waits for its first argument. */
const LOOSE_END = /\\(?:begin|end)\s*\{[^}]*$|\\[a-zA-Z]*$|(?:\\left|\\right|[_^])\s*$/;
const GROUPING = /\\(begin|end)\s*\{([^}]*)\}|\\[a-zA-Z]+|\\[^a-zA-Z]|[{}]/g;

/**
 * Closes the groups that an unfinished formula has open, so that a long `aligned` shows row by row.
 * The result need not be valid: `\frac{a` gives `\frac{a}`.
 */
export function complete(tex: string): string {
  const settled = tex.endsWith('\\\\') ? tex : tex.replace(LOOSE_END, '');
  const closers: string[] = [];
  for (const [token, edge, environment] of settled.matchAll(GROUPING)) {
    if (token === '{') closers.push('}');
    else if (token === '\\left') closers.push('\\right.');
    else if (edge === 'begin') closers.push(`\\end{${environment}}`);
    else if (token === '}' || token === '\\right' || edge === 'end') closers.pop();
  }
  return settled + closers.reverse().join('');
}
