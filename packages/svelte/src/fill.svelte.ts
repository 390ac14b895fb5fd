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
import Portals from './Portals.svelte';
import type { Message, PortalProps } from './types.ts';

/** Has the core draw an element's content, and Svelte only the overrides in it. Returns its clean-up. */
export function fill(element: Element, getView: () => ElementView, message: Message): () => void {
  const portals = new Set<PortalProps>();
  let changes = $state(0);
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
    portals.add(portal);
    hasHadPortal = true;
    changes++;
    return {
      show: (next) => {
        view = next;
      },
      close: () => {
        portals.delete(portal);
        changes++;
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
      get portals(): PortalProps[] {
        void changes;
        return [...portals];
      },
    };
    untrack(() => {
      // Svelte's async mode draws a block only within an update, and a write starts one.
      changes++;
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
