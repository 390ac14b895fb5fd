import { rangesOf, selectedSpans } from '../shadow/selected.ts';

function matchesOf(words: string, root: Element): [Text, number][] {
  const matches: [Text, number][] = [];
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode as Text;
    for (let at = node.data.indexOf(words); at >= 0; at = node.data.indexOf(words, at + 1)) matches.push([node, at]);
  }
  return matches;
}

/** A search selects what it finds in a waiting message's text. The result selects those words again once it is drawn. */
export function holdFound(roots: Element[]): (() => void) | undefined {
  const range = selectedSpans(roots).flatMap(rangesOf).at(-1);
  const root = roots.find((each) => each.contains(range?.commonAncestorContainer ?? null));
  const words = root && String(range);
  if (!words) return undefined;
  const earlier = matchesOf(words, root).filter((match) => (range as Range).comparePoint(...match) < 0).length;
  return () => {
    const matches = matchesOf(words, root);
    // Some of them may have been in markup, such as an address.
    const [node, at] = matches[earlier] ?? matches.at(-1) ?? [];
    if (!node) return;
    getSelection()?.setBaseAndExtent(node, at, node, at + words.length);
    node.parentElement?.scrollIntoView({ block: 'center', behavior: 'instant' });
  };
}
