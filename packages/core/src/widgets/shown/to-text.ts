import { BLOCK } from './tags.ts';
import { cellsOf, type Part, type Shown } from './types.ts';

/** Text, text whose spaces all count, or the number of line ends that must stand here. */
type Piece = string | { exact: string } | number;

const LEVEL = '0123456789+-−=()';
const SHIFTED: Record<string, string> = { sup: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾', sub: '₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎' };
/** A blank line stands around these, unless they are in an item or a cell. */
const PARAGRAPH = /^(p|h\d|[dou]l|pre|table|blockquote|details|figure|hr)$/;

/** The characters that Unicode has for a superscript or a subscript of digits and signs. */
export function shifted(text: string, tag: string): string | undefined {
  const characters = Array.from(text, (character) => SHIFTED[tag][LEVEL.indexOf(character)]);
  return characters.every(Boolean) ? characters.join('') : undefined;
}

function script(text: string, tag: string): string {
  // `™`, `†` and `[1]` cannot be taken for a part of the word before them.
  const standsAlone = !/[\p{L}\p{N}]/u.test(text) || /^\[[^\]]*\]$/.test(text);
  return shifted(text, tag) ?? (standsAlone ? text : `${tag === 'sup' ? '^' : '_'}(${text})`);
}

/** The text of a formula or of a footnote's mark. */
export function notation({ tag, attrs: { fence }, children: [text] }: Part): string {
  return tag === '#formula' ? `${fence}${text}${fence}` : `[${text}]`;
}

function join(pieces: Piece[]): string {
  const lines = [''];
  let lineEnds = 0;
  let spaces = '';
  for (const piece of pieces) {
    if (typeof piece === 'number') {
      lineEnds = Math.max(lineEnds, piece);
      continue;
    }
    const isExact = typeof piece === 'object';
    const startsLine = lineEnds > 0 || (lines.length > 1 && !lines.at(-1));
    const whole = isExact ? piece.exact : startsLine ? piece.replace(/^[ \n]+/, '') : piece;
    // Spaces wait for what follows them, since none shows at the end of a line.
    let end = whole.length;
    while (!isExact && whole[end - 1] === ' ') end--;
    if (end) {
      const hasText = lines.length > 1 || lines[0];
      while (hasText && lineEnds && lines.slice(-lineEnds).some(Boolean)) lines.push('');
      const [first, ...rest] = whole.slice(0, end).split('\n');
      if (first) lines[lines.length - 1] += lineEnds ? first : spaces + first;
      for (const line of rest) lines.push(line);
      lineEnds = 0;
    }
    spaces = (end ? '' : spaces) + whole.slice(end);
  }
  return lines.join('\n') + (lineEnds ? '' : spaces);
}

function piecesOf(shown: Shown, bullet: string, isTight: boolean): Piece[] {
  if (typeof shown === 'string') return [shown];
  const { tag, attrs, children } = shown;
  const inner = (tight = isTight): Piece[] => children.flatMap((child) => piecesOf(child, bullet, tight));
  const gap = !isTight && PARAGRAPH.test(tag) ? 2 : 1;
  switch (tag) {
    case '#verbatim':
      return [{ exact: children.join('') }];
    case '#formula':
    case '#footnote':
      return [{ exact: notation(shown) }];
    case 'br':
      return [{ exact: '\n' }];
    case 'img':
      return [String(attrs.alt || attrs.title || '')];
    case 'sup':
    case 'sub':
      return [script(join(inner()), tag)];
    case 'del':
    case 's':
    case 'strike':
      return ['~~', ...inner(), '~~'];
    case 'q':
      return ['“', ...inner(), '”'];
    case 'rt':
      return ['(', ...inner(), ')'];
    case 'rp':
      return [];
    case 'pre':
      return [gap, ...inner(true).map((piece) => (typeof piece === 'string' ? { exact: piece } : piece)), gap];
    case 'li': {
      const marker = `${shown.marker ?? bullet} `;
      const text = join([1, ...inner(true), 1]).trimEnd();
      return [1, { exact: marker + text.replace(/\n(?=.)/g, `\n${' '.repeat(marker.length)}`) }, 1];
    }
    case 'tr': {
      const cells = cellsOf([shown])[0].map((cell) => cellText(cell).replace(/\s*[\t\n]\s*/g, ' '));
      return [1, { exact: cells.join(isTight ? ' | ' : '\t') }, 1];
    }
    default:
      return BLOCK.test(tag) ? [gap, ...inner(), gap] : inner();
  }
}

/** Plain text that says with characters what the page says with its layout. */
export function toText(content: Shown[]): string {
  return join(content.flatMap((shown) => piecesOf(shown, '-', false)));
}

/** The plain text of a table's cell. Its bullet is no hyphen, which would start a spreadsheet's formula. */
export function cellText({ children }: Part): string {
  return join(children.flatMap((shown) => piecesOf(shown, '•', true)));
}
