import { BASELINE, reveal, SUBSCRIPT, SUPERSCRIPT } from './marks.ts';

const SVG = 'http://www.w3.org/2000/svg';
const LEVEL_MARK = new RegExp(`([${SUBSCRIPT}${SUPERSCRIPT}${BASELINE}])`);

/** In the label's em. Not all browsers have `baseline-shift` for SVG text. */
const DROPS: Record<string, number> = { [SUBSCRIPT]: 0.25, [SUPERSCRIPT]: -0.4, [BASELINE]: 0 };
const SCRIPT_SIZE = 0.75;

function textsIn(root: Element): Text[] {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const texts: Text[] = [];
  while (walker.nextNode()) texts.push(walker.currentNode as Text);
  return texts;
}

function htmlPiece(text: string, level: string): Node | string {
  if (level === BASELINE) return text;
  const script = document.createElement(level === SUBSCRIPT ? 'sub' : 'sup');
  // The label's box has been measured without it.
  script.style.lineHeight = '0';
  script.append(text);
  return script;
}

function svgPiece(text: string, level: string, previousLevel: string): Node {
  const span = document.createElementNS(SVG, 'tspan');
  const size = level === BASELINE ? 1 : SCRIPT_SIZE;
  if (level !== BASELINE) span.style.fontSize = `${size}em`;
  if (level !== previousLevel)
    span.setAttribute('dy', `${((DROPS[level] - DROPS[previousLevel]) / size).toFixed(3)}em`);
  span.append(text);
  return span;
}

/** Mermaid has cut the label into lines and words, and a script may run over several. */
function setScripts(label: Element): void {
  let level = BASELINE;
  let previousLevel = BASELINE;
  let line: Element | null | undefined;
  for (const node of textsIn(label)) {
    const ownLine = node.parentElement?.closest('tspan[y], text');
    const pieces: (Node | string)[] = [];
    for (const text of node.data.split(LEVEL_MARK).filter(Boolean)) {
      if (LEVEL_MARK.test(text)) level = text;
      else if (label.localName !== 'text')
        pieces.push(node.parentElement?.closest('math') ? text : htmlPiece(text, level));
      else {
        if (ownLine !== line) {
          // The line's own `dy` applies to its first character, unless that has another.
          if (level !== BASELINE) pieces.push('\u200b');
          [line, previousLevel] = [ownLine, BASELINE];
        }
        pieces.push(svgPiece(text, level, previousLevel));
        previousLevel = level;
      }
    }
    node.replaceWith(...pieces);
  }
}

/** Turns the marks in a drawing back into what they stand for. That is only ever text: CSS and attributes keep them. */
export function restoreLabels(svg: SVGSVGElement): void {
  for (const label of svg.querySelectorAll('text, foreignObject')) {
    if (LEVEL_MARK.test(label.textContent)) setScripts(label);
  }
  for (const node of textsIn(svg)) {
    if (node.parentElement?.localName !== 'style') node.data = reveal(node.data);
  }
}
