/*
 * New words fade in through CSS highlights, which colour ranges of text without touching the DOM: there are no spans to
 * pile up, a selection survives, and the user's own components fade too.
 */

import { prefersReducedMotion } from './motion.ts';
import { addStyles } from './shadow/add-styles.ts';
import { treesAround } from './shadow/trees.ts';

const FADE_MS = 320;
/** A word's colour passes through this many strengths. */
const STEPS = 8;
/** Words that arrive together start this far apart, unless the last would then wait longer than the longest wait. */
const CHARACTER_MS = 4;
const LONGEST_WAIT_MS = 200;
/** More at once is a history that has loaded, or text that nobody reads as it comes. */
const MOST_FADING = 2000;
/** Each colour adds rules to the page. Text in any further colour appears at once. */
const MOST_COLOURS = 16;

/** Text that is no part of the prose, or that a highlight cannot colour. */
const SKIPPED = '[data-rm-ui], svg, math';

/** Characters that arrived together, and when the first and the last of them start to show. */
interface Batch {
  length: number;
  start: number;
  end: number;
}

/** A highlight for each strength of a colour, and the rules that paint them. */
interface Palette {
  highlights: Highlight[];
  css: string;
}

const palettes = new Map<string, Palette>();

/** In a highlight `currentColor` is not the text's own colour, so each colour has its own set of rules. */
function paletteOf(colour: string): Palette | undefined {
  if (!palettes.has(colour) && palettes.size < MOST_COLOURS) {
    let css = '';
    const highlights = Array.from({ length: STEPS }, (_, step) => {
      const name = `rm-fade-${palettes.size}-${step}`;
      const highlight = new Highlight();
      css += `::highlight(${name}){color:color-mix(in srgb,${colour} ${(100 * step) / STEPS}%,transparent)}`;
      CSS.highlights.set(name, highlight);
      return highlight;
    });
    palettes.set(colour, { highlights, css });
  }
  return palettes.get(colour);
}

/** The text nodes of the prose in `root`, from the last to the first. */
function* textsBackwards(root: Node): Generator<Text> {
  if (root instanceof Text) yield root;
  else if (root instanceof Element && !root.matches(SKIPPED)) {
    for (let child = root.lastChild; child; child = child.previousSibling) yield* textsBackwards(child);
  }
}

/** How much longer the prose has become. Text that only moved, as into `<strong>`, adds nothing and so fades once. */
function growthOf(records: MutationRecord[], lengths: WeakMap<Text, number>, root: Element): number {
  let growth = 0;
  for (const { target, type, addedNodes, removedNodes } of records) {
    if ((target instanceof Element ? target : target.parentElement)?.closest(SKIPPED)) continue;
    for (const node of type === 'childList' ? [...removedNodes, ...addedNodes] : [target]) {
      for (const text of textsBackwards(node)) {
        const length = root.contains(text) ? text.length : 0;
        growth += length - (lengths.get(text) ?? 0);
        lengths.set(text, length);
      }
    }
  }
  return growth;
}

/** Fades in the text that is added to `root` while it is busy. It returns its clean-up. */
export function fadeIn(root: Element): () => void {
  const lengths = new WeakMap<Text, number>();
  /** From the newest to the oldest. */
  let batches: Batch[] = [];
  let painted: [Highlight, StaticRange][] = [];
  let frame = 0;

  /** When the character that stands `distance` before the end of the text starts to show. */
  function startOf(distance: number): number {
    let rest = distance;
    for (const { length, start, end } of batches) {
      if (rest <= length) return end - ((end - start) * rest) / length;
      rest -= length;
    }
    return -Infinity;
  }

  function paint(): void {
    const now = performance.now();
    for (const [highlight, range] of painted) highlight.delete(range);
    painted = [];
    batches = batches.filter(({ end }) => now < end + FADE_MS);
    frame = batches.length && requestAnimationFrame(paint);
    let distance = 0;
    for (const text of textsBackwards(root)) {
      if (startOf(distance + 1) + FADE_MS <= now) return;
      const palette = paletteOf(getComputedStyle(text.parentElement as Element).color);
      if (palette) addStyles(treesAround(root)[0], palette.css);
      const fresh = text.data.slice(-MOST_FADING);
      // A word with the space after it, or one character of a script that has no spaces.
      const words = fresh.match(/[^\s\u2e80-\u9fff]+\s*|[\s\S]/g) ?? [];
      let endOffset = text.length;
      for (const word of words.reverse()) {
        distance += word.length;
        const step = Math.floor(((now - startOf(distance)) / FADE_MS) * STEPS);
        if (step >= STEPS) return;
        const startOffset = endOffset - word.length;
        const range = new StaticRange({ startContainer: text, startOffset, endContainer: text, endOffset });
        const highlight = palette?.highlights[Math.max(0, step)];
        if (highlight) painted.push([highlight.add(range), range]);
        endOffset = startOffset;
      }
    }
  }

  function arrive(length: number): void {
    const now = performance.now();
    const start = Math.max(now, batches[0]?.end ?? 0);
    batches.unshift({ length, start, end: Math.min(start + length * CHARACTER_MS, now + LONGEST_WAIT_MS) });
  }

  let wasBusy = root.ariaBusy === 'true';
  const observer = new MutationObserver((records) => {
    const isBusy = root.ariaBusy === 'true';
    const changes = records.filter(({ type }) => type !== 'attributes');
    const growth = growthOf(changes, lengths, root);
    if (growth < 0 || growth > MOST_FADING || prefersReducedMotion()) batches = [];
    else if (growth && (isBusy || wasBusy)) arrive(growth);
    wasBusy = isBusy;
    frame ||= batches.length && requestAnimationFrame(paint);
  });

  for (const text of textsBackwards(root)) lengths.set(text, text.length);
  observer.observe(root, { subtree: true, childList: true, characterData: true, attributeFilter: ['aria-busy'] });
  return () => {
    observer.disconnect();
    cancelAnimationFrame(frame);
    batches = [];
    paint();
  };
}
