import { findAcross, isShadowRoot, treesAround } from './trees.ts';

type Point = [node: Node, offset: number];

/** The messages in shadow roots. A script is shown the selection only in the roots that it names. */
const inShadow = new Set<Element>();
/** The shadow roots around them, by host: a closed one cannot be found in any other way. */
const revealed: WeakMap<Element, ShadowRoot> = /* @__PURE__ */ new WeakMap();

/** Lets `selectedSpans` see into the shadow root that holds a message. Returns its clean-up. */
export function revealSelection(message: Element): () => void {
  inShadow.add(message);
  for (const shadow of treesAround(message).filter(isShadowRoot)) revealed.set(shadow.host, shadow);
  return () => inShadow.delete(message);
}

/** An element's shadow root, if that has a message. */
export function messageShadowOf(host: Element): ShadowRoot | undefined {
  const { shadowRoot: open } = host;
  return revealed.get(host) ?? (open && findAcross(open, '.rillmark').length ? open : undefined);
}

/** The messages of the document, and those in shadow roots, open or closed. */
export function allMessages(): Element[] {
  return [...document.querySelectorAll('.rillmark'), ...inShadow];
}

function composedSpans(selection: Selection, messages: Iterable<Element>): AbstractRange[] | undefined {
  const shadowRoots = Array.from(messages, (message) => message.getRootNode()).filter(isShadowRoot);
  if (!shadowRoots.length || !selection.getComposedRanges) return undefined;
  try {
    return selection.getComposedRanges({ shadowRoots });
  } catch {
    // Safari 17 takes the roots themselves.
    return Reflect.apply(selection.getComposedRanges, selection, shadowRoots);
  }
}

/**
 * What is selected. Firefox has a span for each selected cell, and for each side of what cannot be selected.
 * The two ends of a span may be in different trees.
 */
export function selectedSpans(messages: Iterable<Element> = inShadow): AbstractRange[] {
  const selection = getSelection();
  if (!selection) return [];
  return (
    composedSpans(selection, messages) ??
    Array.from({ length: selection.rangeCount }, (_, at) => selection.getRangeAt(at))
  );
}

/** Whether a range touches a node, or the host of a shadow root that holds it. */
export function reaches(range: Range, node: Node): boolean {
  const tree = node.getRootNode();
  return range.intersectsNode(node) || (isShadowRoot(tree) && reaches(range, tree.host));
}

function rangeOf(start: Point, end: Point): Range {
  const range = new Range();
  range.setStart(...start);
  range.setEnd(...end);
  return range;
}

function placeOf(host: Element, side: 0 | 1): Point {
  const parent = host.parentNode as ParentNode;
  return [parent, [...parent.childNodes].indexOf(host) + side];
}

function cut(start: Point, end: Point): Range[] {
  const [first, last] = [start[0].getRootNode(), end[0].getRootNode()];
  if (isShadowRoot(first) && !treesAround(last).includes(first)) {
    return [rangeOf(start, [first, first.childNodes.length]), ...cut(placeOf(first.host, 0), end)];
  }
  if (isShadowRoot(last) && last !== first) return [rangeOf([last, 0], end), ...cut(start, placeOf(last.host, 1))];
  return [rangeOf(start, end)];
}

/** A range cannot leave its tree, so a span is cut at each shadow root. The last range is the outermost. */
export function rangesOf({ startContainer, startOffset, endContainer, endOffset }: AbstractRange): Range[] {
  // A triple click ends at the start of the next block, where none of a host's content is selected yet.
  // Firefox gives that place the offset 1, though the host has no child.
  const isAtStart = endContainer instanceof Element && !endContainer.childNodes[endOffset - 1];
  const unentered = isAtStart && messageShadowOf(endContainer);
  return cut([startContainer, startOffset], unentered ? [unentered, 0] : [endContainer, endOffset]);
}
