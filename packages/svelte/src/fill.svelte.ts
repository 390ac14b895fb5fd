import {
  type Attributes,
  bindElement,
  type ComponentView,
  type ElementView,
  fillRoot,
  type OpenPortal,
  patchAttributes,
} from '@rillmark/core/view';
import { untrack } from 'svelte';
import { SvelteSet } from 'svelte/reactivity';
import Portals from './Portals.svelte';
import type { Message, PortalProps } from './types.ts';

/** Opening a portal makes Svelte visit every page, and the portals of the last one. */
const PAGE = 32;

/** Has the core draw an element's content, and Svelte only the overrides in it. Returns its clean-up. */
export function fill(element: Element, getView: () => ElementView, message: Message): () => void {
  let pages = $state.raw<Set<PortalProps>[]>([]);
  let hasHadPortal = $state(false);

  const open: OpenPortal = (first, anchor, namespace) => {
    let view = $state.raw(first);
    const portal = {
      get view(): ComponentView {
        return view;
      },
      message,
      namespace,
      anchor,
    };
    if (!pages.length || pages[pages.length - 1].size === PAGE) pages = [...pages, new SvelteSet()];
    const page = pages[pages.length - 1].add(portal);
    hasHadPortal = true;
    return {
      show: (next) => {
        view = next;
      },
      close: () => {
        page.delete(portal);
        if (!page.size) pages = pages.filter((other) => other !== page);
      },
    };
  };

  const content = untrack(() => fillRoot(element, getView(), message.controller, open));
  let attrs: Attributes = {};
  $effect.pre(() => {
    const view = getView();
    untrack(() => {
      patchAttributes(element, attrs, view.attrs);
      attrs = view.attrs;
      content.show(view.children);
    });
  });
  // Most elements never have a portal. The list starts with the first one, and this effect then never runs again.
  $effect.pre(() => {
    if (!hasHadPortal) return;
    const props = {
      get pages(): Set<PortalProps>[] {
        return pages;
      },
    };
    untrack(() => {
      // Svelte's async mode draws a block only within an update, and a write starts one.
      pages = [...pages];
      Portals(new DocumentFragment().appendChild(new Text()) as never, props);
    });
  });
  let disconnect: (() => void) | undefined;
  $effect(() => {
    const view = getView();
    untrack(() => {
      disconnect ??= content.connect();
      bindElement(element, view);
    });
  });
  return () => {
    disconnect?.();
    bindElement(element);
  };
}
