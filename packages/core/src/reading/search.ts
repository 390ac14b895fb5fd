import { outerOf, WAITING } from '../widgets/offscreen/marks.ts';
import { addStyles } from '../widgets/shadow/add-styles.ts';
import { treesAround } from '../widgets/shadow/trees.ts';
import { FORMULA } from '../widgets/shown/from-page.ts';
import { type Container, contentOf, LINE, type Piece, piecesIn, UNREAD } from './page-text.ts';

/** A search that follows the text as it changes. */
export interface Search {
  /** How many matches there are now. */
  readonly count: number;
  /** Scrolls to a match and marks it as the current one. An index past either end goes round. */
  show(index: number): void;
  /** Takes the marks away. */
  stop(): void;
}

/** The options of `highlightMatches`. */
export interface SearchOptions {
  /** Default: false. */
  matchCase?: boolean | undefined;
  /** Called when a change in the text has changed the number of matches. */
  onCount?: ((count: number) => void) | undefined;
}

/** A formula's glyphs are no text that a term could match, and a message that waits holds its Markdown. */
const UNSEARCHED = `${UNREAD}, ${FORMULA}, [${WAITING}]`;

/** Opaque, with a text colour of their own, so that they can be read in either scheme and on any code. */
const COLOURS = `@layer components.rillmark {
  ::highlight(rm-match) { background-color: #ffe680; color: #000 }
  ::highlight(rm-match-current) { background-color: #ff9632; color: #000 }
}`;

/** All the searches of a page share one highlight of each name. A browser that has none still counts and scrolls. */
function highlightNamed(name: string): Pick<Set<AbstractRange>, 'add' | 'delete'> {
  const registry = globalThis.CSS?.highlights;
  if (registry && !registry.has(name)) registry.set(name, new Highlight());
  return registry?.get(name) ?? new Set();
}

/** A keyboard has straight quotes and composed letters, and a text may have the others. */
function sourceOf(term: string): string {
  const literal = term.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  const loose = literal.replace(/\s+/g, '\\s+').replace(/['‘’]/g, "['‘’]").replace(/["“”]/g, '["“”]');
  return [...new Set([loose.normalize('NFC'), loose.normalize('NFD')])].join('|');
}

function patternOf(terms: string | readonly string[], matchCase: boolean): RegExp | undefined {
  const trimmed = [terms].flat().flatMap((term) => term.trim() || []);
  const source = trimmed
    .sort((a, b) => b.length - a.length)
    .map(sourceOf)
    .join('|');
  return source ? new RegExp(source, matchCase ? 'gu' : 'giu') : undefined;
}

/** The matches in a line's own text, which may run through bold and code. Unlike a `Range`, these cost no change time. */
function matchesIn(line: Node, pattern: RegExp): StaticRange[] {
  // No match runs across what is skipped.
  const pieces = Array.from(piecesIn(line, `${UNSEARCHED}, ${LINE}`), (piece) =>
    piece.text || piece.node instanceof Text ? piece : { ...piece, text: '\0' },
  );
  let at = 0;
  let passed = 0;
  function pointOf(offset: number, isEnd: boolean): [Piece['node'], number] {
    while (passed + pieces[at].text.length + Number(isEnd) <= offset) passed += pieces[at++].text.length;
    return [pieces[at].node, offset - passed];
  }
  const text = pieces.map((piece) => piece.text).join('');
  return Array.from(text.matchAll(pattern), ({ 0: match, index }) => {
    const [startContainer, startOffset] = pointOf(index, false);
    const [endContainer, endOffset] = pointOf(index + match.length, true);
    return new StaticRange({ startContainer, startOffset, endContainer, endOffset });
  });
}

function inPageOrder(a: StaticRange, b: StaticRange): number {
  if (a.startContainer === b.startContainer) return a.startOffset - b.startOffset;
  return a.startContainer.compareDocumentPosition(b.startContainer) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

/** How far to scroll a span of the screen so that a match is at its middle, unless that shows already. */
function distance(start: number, end: number, from: number, to: number): number {
  return from <= start && end <= to ? 0 : start - (from + to) / 2;
}

/** Opens what is folded around a match, and scrolls to it. Its element may be taller or wider than the screen. */
function scrollTo(match: StaticRange): void {
  const element = match.startContainer.parentElement as Element;
  const around: Element[] = [];
  for (let outer: Element | undefined = element; outer; outer = outerOf(outer)) around.push(outer);
  for (const outer of around) if (outer instanceof HTMLDetailsElement) outer.open = true;
  element.scrollIntoView({ block: 'center', behavior: 'instant' });
  const range = new Range();
  range.setStart(match.startContainer, match.startOffset);
  range.setEnd(match.endContainer, match.endOffset);
  for (const outer of around) {
    const { left, right, top, bottom } = range.getBoundingClientRect();
    const isPage = outer === document.scrollingElement;
    const box = isPage ? new DOMRect(0, 0, innerWidth, innerHeight) : outer.getBoundingClientRect();
    const by = { left: distance(left, right, box.left, box.right), top: distance(top, bottom, box.top, box.bottom) };
    outer.scrollBy({ ...by, behavior: 'instant' });
  }
}

/** Marks the terms wherever they show in an element, with no change to its DOM. */
export function highlightMatches(
  element: Container,
  terms: string | readonly string[],
  { matchCase = false, onCount }: SearchOptions = {},
): Search {
  const container = contentOf(element);
  const pattern = patternOf(terms, matchCase);
  const all = highlightNamed('rm-match');
  const current = highlightNamed('rm-match-current');
  /** By line, so that a chunk is searched with its line and no more. */
  const matches = new Map<Node, StaticRange[]>();
  /** The current match, by its line and its place there: its range is made anew whenever that line grows. */
  let shown: { line: Node; place: number } | undefined;
  let count = 0;

  function setMatches(line: Node, found: StaticRange[]): void {
    const before = matches.get(line) ?? [];
    for (const match of before) for (const highlight of [all, current]) highlight.delete(match);
    for (const match of found) all.add(match);
    if (shown?.line === line && found[shown.place]) current.add(found[shown.place]);
    if (found.length) matches.set(line, found);
    else matches.delete(line);
    count += found.length - before.length;
  }

  function search(line: Node): void {
    const isSearched = pattern && container.contains(line) && !(line instanceof Element && line.closest(UNSEARCHED));
    setMatches(line, isSearched ? matchesIn(line, pattern) : []);
  }

  function lineAround(node: Node): Node {
    const line = (node instanceof Element ? node : node.parentElement)?.closest(LINE);
    return line && container.contains(line) ? line : container;
  }

  function linesWithin(node: Node): Node[] {
    if (!(node instanceof Element)) return [];
    return [...(node.matches(LINE) ? [node] : []), ...node.querySelectorAll(LINE)];
  }

  const observer = new MutationObserver(catchUp);

  function catchUp(records: MutationRecord[]): void {
    const before = count;
    const lines = records.flatMap(({ target, addedNodes, removedNodes }) => {
      const moved = [...addedNodes, ...removedNodes];
      // A list or a fence that gains a line has no text of its own to search again.
      const movesOnlyLines = moved.length > 0 && moved.every((node) => node instanceof Element && node.matches(LINE));
      return [...(movesOnlyLines ? [] : [lineAround(target)]), ...moved.flatMap(linesWithin)];
    });
    new Set(lines).forEach(search);
    if (count !== before) onCount?.(count);
  }

  if (pattern) {
    addStyles(treesAround(container)[0], COLOURS);
    [container, ...container.querySelectorAll(LINE)].forEach(search);
    observer.observe(container, { subtree: true, childList: true, characterData: true });
  }

  return {
    get count(): number {
      return count;
    },
    show(index: number): void {
      catchUp(observer.takeRecords());
      const places = [...matches].flatMap(([line, found]) => found.map((match, place) => ({ match, line, place })));
      const next = places.sort((a, b) => inPageOrder(a.match, b.match)).at(index % count);
      if (shown) current.delete(matches.get(shown.line)?.[shown.place] as StaticRange);
      shown = next;
      if (!next) return;
      current.add(next.match);
      scrollTo(next.match);
    },
    stop(): void {
      observer.disconnect();
      for (const line of matches.keys()) setMatches(line, []);
    },
  };
}
