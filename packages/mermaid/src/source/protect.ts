import { namesRemoteFile } from '../css.ts';
import { BLANK, disguise } from '../marks.ts';
import { splitHeader } from './header.ts';
import { rewriteTexts } from './texts.ts';

/** Directives and style statements. The group makes `split` keep them, at the odd indices. */
const STYLING = /(%%\{.*|(?:^|;)[ \t]*(?:style|classDef|linkStyle)[ \t]+[^\s&=-].*)/m;
const FORMULA = /(\$\$[^$\n"]+\$\$(?!\$))/;

/** Rewrites what lies between the matches of a pattern that is one group. */
function between(text: string, pattern: RegExp, rewrite: (text: string) => string): string {
  return text
    .split(pattern)
    .map((piece, index) => (index % 2 === 0 ? rewrite(piece) : piece))
    .join('');
}

/** Rewrites all of a source but its CSS, which the check must see as it is written. */
export function outsideStyling(source: string, rewrite: (text: string) => string): string {
  return between(source, STYLING, rewrite);
}

export function hasFormula(source: string): boolean {
  return FORMULA.test(source);
}

/** With a blank in it, `getUrl(id: string)` loads nothing, even if Mermaid should put it in a style. */
function withoutCss(text: string): string {
  return text
    .replace(/url\([^)\n]*\)?/gi, (call) =>
      namesRemoteFile(call) || !call.endsWith(')') ? call.replace(/url(?=\()/gi, `$&${BLANK}`) : call,
    )
    .replace(/image-set(?=\()|@import/gi, `$&${BLANK}`);
}

/** Mermaid would take `List<T>` or `a<b` for a tag, and drop it. `<<interface>>` and `<br>` are its own. */
function withoutTags(text: string): string {
  return between(text, /(<<[\w ]{1,60}>>|<\/?br\s{0,9}\/?>)/i, (piece) => piece.replace(/<(?=[a-z/!?])/gi, disguise));
}

/** Mermaid drops `<` and `>` from SVG text. It also ends some texts at a `#` or a `;`, and finds no fault. */
function signsLostIn(kind: string): RegExp {
  if (kind === 'sequenceDiagram') return /[<>#]/g;
  return kind === 'stateDiagram' ? /[<>]|;(?=\s*\S)/g : /[<>]/g;
}

/** The blank keeps a class diagram from taking the last `$` for its mark of a static member. */
function forTypesetting(formula: string): string {
  return formula.replaceAll('<', '\\lt ').replaceAll('>', '\\gt ') + BLANK;
}

/** Disguises what Mermaid would drop or misread. Formulas are left for it to typeset, or else shown as typed. */
export function protect(source: string, typesets: boolean): string {
  const withFormulas = typesets
    ? source.replace(new RegExp(FORMULA, 'g'), forTypesetting)
    : source.replace(new RegExp(FORMULA, 'g'), (tex) => tex.replaceAll('\\', disguise));
  const { header, kind, body } = splitHeader(withFormulas);
  const lost = signsLostIn(kind);
  const protectSigns = (text: string): string =>
    between(text, /(<\/?br\s{0,9}\/?>)/i, (piece) => piece.replace(lost, disguise));
  const protectDollars = (text: string): string => text.replaceAll('$$', disguise);

  return outsideStyling(header + rewriteTexts(kind, body, protectSigns), (text) => {
    const plain = withoutCss(withoutTags(text));
    return typesets ? between(plain, FORMULA, protectDollars) : protectDollars(plain);
  });
}
