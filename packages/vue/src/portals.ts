import type { ComponentView, OpenPortal } from '@rillmark/core/view';
import { createVNode, Fragment, type VNode } from 'vue';

/** A render visits every page, and the portals of those that have changed. */
const PAGE = 32;

interface Page {
  /** Each is a fragment, whose two ends tell which nodes are its own. */
  portals: Map<number, VNode>;
  drawn?: VNode;
}

/** Vue gives a vnode with a `memo` to its patch as it is, and skips it while it stays the same. */
function keptFragment(key: number, children: VNode[]): VNode {
  return Object.assign(createVNode(Fragment, { key }, children), { memo: [] });
}

/** The nodes of a mounted fragment. */
export function nodesOf({ el, anchor }: VNode): Node[] {
  const nodes: Node[] = [];
  for (let node = el as Node | null; node; node = node === anchor ? null : node.nextSibling) nodes.push(node);
  return nodes;
}

/**
 * The overrides in an element that the core fills. Vue mounts them as a flat list, and each is then moved to its place.
 * A `<Teleport>` could only append them, and would take them out of a message that is still fading out.
 */
export function createPortals(
  draw: (view: ComponentView) => VNode,
  refresh: () => void,
): { open: OpenPortal; render(): VNode[] } {
  const pages = new Map<number, Page>();
  const moves: (() => void)[] = [];
  let count = 0;

  const open: OpenPortal = (first, anchor) => {
    const key = count++;
    const pageKey = Math.floor(key / PAGE);
    const page: Page = pages.get(pageKey) ?? { portals: new Map() };
    pages.set(pageKey, page);

    function show(view?: ComponentView): void {
      if (view) page.portals.set(key, keptFragment(key, [draw(view)]));
      else page.portals.delete(key);
      if (!page.portals.size) pages.delete(pageKey);
      page.drawn = undefined;
      refresh();
    }

    show(first);
    moves.push(() => {
      const mounted = page.portals.get(key);
      if (mounted) anchor.before(...nodesOf(mounted));
    });
    return { show, close: show };
  };

  /** It renders right after the new portals, so they are in place before any hook or watcher of the app's looks. */
  function Mover(): void {
    for (const move of moves.splice(0)) move();
  }
  Mover.props = ['count'];

  function render(): VNode[] {
    const drawn = [...pages].map(([key, page]) => {
      page.drawn ??= keptFragment(key, [...page.portals.values()]);
      return page.drawn;
    });
    return [createVNode(Fragment, null, drawn), createVNode(Mover, { count })];
  }

  return { open, render };
}
