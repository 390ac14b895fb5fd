/** What may close the blocks that are still open: `subgraph`, `loop` and `alt`, or a class's braces. */
const CLOSERS = ['', '\nend', '\nend\nend', '\n}'];

/** How many lines may be left off the end, in search of a valid diagram. */
const MOST_DROPPED = 6;

/** The sources that may stand for an unfinished diagram's whole lines, best first. A header alone is no diagram. */
export function draftsOf(wholeLines: string): string[] {
  const lines = wholeLines.split('\n');
  if (lines.length < 2) return [];
  const drafts = CLOSERS.map((closer) => wholeLines + closer);
  for (let count = lines.length - 1; count >= Math.max(2, lines.length - MOST_DROPPED); count--) {
    drafts.push(lines.slice(0, count).join('\n'));
  }
  return drafts;
}
