/** A flowchart node's label, with the brackets that give it its shape. */
export interface Shape {
  open: string;
  label: string;
  close: string;
}

/** How far the end of a label is sought, which keeps the work linear. */
const LONGEST_LABEL = 1000;

const CLOSERS: Record<string, string | undefined> = { '[': ']', '(': ')', '{': '}', '>': ']' };
/** What may stand just within each outer bracket as part of the shape, as in `[(Database)]`. */
const INNER: Record<string, readonly string[] | undefined> = {
  '[': ['()', '[]', '//', '\\\\', '/\\', '\\/'],
  '(': ['()', '[]', '--'],
  '((': ['()'],
  '{': ['{}'],
};

const WELL_QUOTED = /^([[({>][[({/\\-]{0,2})("[^"]*")([\])}/\\-]{0,2}[\])}])/;
const AFTER_NODE = /^[ \t]*(?:$|[\n;&]|:::|%%|@\{|(?:\w+@)?[<xo]?(?:--|==|-\.|~~~))/;

/** The index of the bracket that matches the one at the start, or -1. */
function matchOf(text: string): number {
  const closer = CLOSERS[text[0]];
  const opener = text[0] === '>' ? '[' : text[0];
  for (let index = 1, depth = 1; index < text.length; index++) {
    if (text[index] === opener) depth++;
    else if (text[index] === closer && --depth === 0) return index;
  }
  return -1;
}

/** Brackets within a label mostly come in pairs. Those of `[from 0 to 1)]` do not, so what follows decides. */
function endOfShape(text: string): number {
  const endsNode = (index: number): boolean => index > 0 && AFTER_NODE.test(text.slice(index + 1));
  const [line] = text.split('\n', 1);
  const match = matchOf(text);
  if (match < line.length && endsNode(match)) return match;
  for (let index = 1; index < line.length; index++) {
    if (line[index] === CLOSERS[text[0]] && endsNode(index)) return index;
  }
  return endsNode(match) ? match : -1;
}

function withInnerBrackets(shape: Shape): Shape {
  const { open, label, close } = shape;
  const [first, last] = [label[0], label[label.length - 1]];
  if (label.length < 3 || !INNER[open]?.includes(first + last)) return shape;
  // `[(a) or (b)]` is a plain box.
  if (CLOSERS[first] && matchOf(label) >= 0 && matchOf(label) < label.length - 1) return shape;
  return withInnerBrackets({ open: open + first, label: label.slice(1, -1), close: last + close });
}

/** Reads the shape whose first bracket is at `start`, even if its label holds brackets and quotes. */
export function readShape(source: string, start: number): Shape | undefined {
  const text = source.slice(start, start + LONGEST_LABEL);
  const quoted = WELL_QUOTED.exec(text);
  if (quoted && quoted[1].length === quoted[3].length && AFTER_NODE.test(text.slice(quoted[0].length))) {
    return { open: quoted[1], label: quoted[2], close: quoted[3] };
  }
  const end = endOfShape(text);
  return end < 0 ? undefined : withInnerBrackets({ open: text[0], label: text.slice(1, end), close: text[end] });
}
