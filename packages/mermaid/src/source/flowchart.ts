import { readShape } from './shapes.ts';

/** What to write in place of the parts of a flowchart. */
export interface Rewriter {
  /** For the text of a node, a link or a subgraph, with its quotes if it has any. */
  label(text: string): string;
  /** `bare` is a node with no label after it, and `reference` a name in a style or a class. */
  id(name: string, use: 'labelled' | 'bare' | 'reference'): string;
}

const ID = /[\p{L}\p{N}_](?:[\p{L}\p{M}\p{N}_./]|-(?![-.>]))*/uy;
const IDS = new RegExp(ID, 'gu');
const GAP_BEFORE_SHAPE = /[ \t]*(?=[[({])|(?=>)/y;
const REST_OF_LINE = /[^\n]*/y;
/** Mermaid takes one only on a line of its own, so all are left out. */
const COMMENT = /%%(?!\{)[^\n]*/y;

/** Statements that hold no node. A keyword that a link or a bracket follows is meant as a node. */
const UNTOUCHED =
  /%%\{[^%]*\}%%|accDescr\s*\{[^}]*|acc(?:Title|Descr)[ \t]*:.*|(?:direction|linkStyle)[ \t]+\w[^;\n]*|end(?=[ \t]*(?:[;\n]|%%|$))/y;
const REFERENCES =
  /(class[ \t]+)([\p{L}\p{N}_][^;\n]*)|((?:style|classDef|click)[ \t]+)([\p{L}\p{N}_][^\s;]*)((?:"[^"\n]*"|[^;\n])*)/uy;
const SUBGRAPH = /subgraph[ \t]+(?![-=&\s])/y;
const TITLE = /"[^"\n]*"(?=[ \t]*(?:[;\n]|$))|[^;\n]*/y;

const PIPED_LABEL = /(\|)("[^"]{0,1000}"(?=\|)|.{0,999}?[^|\n](?=\|(?!\|)))(\|)/y;
const PLAIN_LINK = /[<xo]?(?:-{2,}[-xo>]|={2,}[=xo>]|-\.+-[xo>]?|~{3,})/y;
const LINKS_WITH_LABEL = [
  ['--', '-{2,}[-xo>]'],
  ['==', '={2,}[=xo>]'],
  ['-\\.', '\\.{1,20}-[xo>]?'],
].map(([start, end]) => new RegExp(`([<xo]?${start})((?:[ \\t]*"[^"\\n]{0,1000}")?.{0,1000}?)(${end})`, 'y'));
const SHAPE_DATA = /@\{(?:"[^"]*"|[^"}])*\}?/y;
const CLASS_NAME = /(:::)([\w-]+?)(?=--|[^\w-]|$)/y;

/** Walks a flowchart that may have slips. What it cannot read, it leaves as it is. */
class Walk {
  readonly #source: string;
  readonly #rewriter: Rewriter;
  #index = 0;

  constructor(source: string, rewriter: Rewriter) {
    this.#source = source;
    this.#rewriter = rewriter;
  }

  all(): string {
    // The direction, which ends the header.
    let result = this.#take(/[^;\n]*/y)?.[0] ?? '';
    while (this.#index < this.#source.length) result += this.#take(/[\s;]+/y)?.[0] ?? this.#statement();
    return result;
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#index;
    const match = pattern.exec(this.#source);
    this.#index += match?.[0].length ?? 0;
    return match;
  }

  #statement(): string {
    const untouched = this.#take(UNTOUCHED);
    if (untouched) return untouched[0];
    const references = this.#take(REFERENCES);
    if (references) {
      const [keyword, names, rest = ''] = references.slice(references[1] ? 1 : 3);
      return keyword + names.replace(IDS, (name) => this.#rewriter.id(name, 'reference')) + rest;
    }
    const subgraph = this.#take(SUBGRAPH);
    if (subgraph) return subgraph[0] + this.#subgraph();
    let result = '';
    while (!/^[;\n]?$/.test(this.#source.charAt(this.#index))) result += this.#part();
    return result;
  }

  #subgraph(): string {
    const start = this.#index;
    // `Kitchen (ground floor)` is a title, where a node would have an id and a shape.
    if (this.#take(ID) && this.#take(/[ \t]*(?:[[;\n]|@\{|$)/y)) {
      this.#index = start;
      return this.#part();
    }
    this.#index = start;
    const title = this.#take(TITLE)?.[0] ?? '';
    // Mermaid finds no fault with `subgraph front end`, but takes the next line into the title.
    return this.#rewriter.label(/^[^"]* end\s*$/.test(title) ? `"${title.trim()}"` : title);
  }

  #part(): string {
    if (this.#take(COMMENT)) return '';
    const link = this.#take(PLAIN_LINK);
    if (link) return link[0];
    for (const pattern of [PIPED_LABEL, ...LINKS_WITH_LABEL]) {
      const labelled = this.#take(pattern);
      if (labelled) return labelled[1] + this.#rewriter.label(labelled[2]) + labelled[3];
    }
    const data = this.#take(SHAPE_DATA);
    if (data) return data[0].replace(/"[^"]*"/g, (text) => this.#rewriter.label(text));
    const className = this.#take(CLASS_NAME);
    if (className) return className[1] + this.#rewriter.id(className[2], 'reference');
    const id = this.#take(ID);
    if (id) return this.#node(id[0]);
    return (this.#take(/[ \t&]+/y) ?? this.#take(REST_OF_LINE))?.[0] ?? '';
  }

  #node(name: string): string {
    const gap = this.#take(GAP_BEFORE_SHAPE);
    if (!gap) {
      const hasData = this.#source[this.#index] === '@';
      return this.#rewriter.id(name, hasData ? 'labelled' : 'bare') + (this.#take(/@(?!\{)/y)?.[0] ?? '');
    }
    const shape = readShape(this.#source, this.#index);
    if (!shape) return name + gap[0] + this.#take(REST_OF_LINE)?.[0];
    const { open, label, close } = shape;
    this.#index += open.length + label.length + close.length;
    return this.#rewriter.id(name, 'labelled') + open + this.#rewriter.label(label) + close;
  }
}

/** Rewrites the labels and ids in what follows the word `flowchart`. */
export function rewriteFlowchart(body: string, rewriter: Rewriter): string {
  return new Walk(body, rewriter).all();
}
