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
import Override from './Override.svelte';
import type { Message } from './types.ts';

/** Has the core draw an element's content, and Svelte only the overrides in it. Returns its clean-up. */
export function fill(element: Element, getView: () => ElementView, message: Message): () => void {
  const unopened = new Set<() => void>();
  let requests = $state(0);

  const open: OpenPortal = (first, anchor, namespace) => {
    let view = $state.raw(first);
    let stop: (() => void) | undefined;
    const props = {
      get view(): ComponentView {
        return view;
      },
      message,
      namespace,
    };
    // Unlike `mount`, this leaves the override within the boundaries of the app.
    const start = (): void => {
      stop = $effect.root(() => void Override(anchor as never, props));
    };
    unopened.add(start);
    // A widget's own update comes from outside any effect, where an override would find no context.
    if (!isShowing) requests++;
    return {
      show: (next) => {
        view = next;
      },
      close: () => unopened.delete(start) || stop?.(),
    };
  };

  let isShowing = true;
  const content = untrack(() => fillRoot(element, getView(), message.controller, open));
  let attrs: Attributes = {};
  $effect.pre(() => {
    void requests;
    const view = getView();
    untrack(() => {
      isShowing = true;
      patchAttributes(element, attrs, view.attrs);
      attrs = view.attrs;
      content.show(view.children);
      isShowing = false;
      for (const start of unopened) if (unopened.delete(start)) start();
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
