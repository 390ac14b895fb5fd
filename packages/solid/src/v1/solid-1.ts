import {
  createComponent,
  createEffect,
  createMemo,
  createRenderEffect,
  ErrorBoundary,
  indexArray,
  type JSX,
  mergeProps,
  onCleanup,
  sharedConfig,
  untrack,
} from 'solid-js';
import { getNextElement, insert, isServer, ssrElement } from 'solid-js/web';
import type { Runtime } from '../runtime.ts';

export const runtime: Runtime = {
  isServer,
  isServed: () => isServer || !!sharedConfig.context,
  getNextElement: getNextElement as Runtime['getNextElement'],
  insert,
  merge: mergeProps,

  serverElement(tag, attrs, inside) {
    // Without the prefix, Solid takes the empty value of `checked` for false.
    const props = Object.fromEntries(Object.entries(attrs).map(([name, value]) => [`attr:${name}`, value]));
    return ssrElement(tag, { ...props, ...inside }, undefined, true);
  },

  // Solid 1.9 replaces the node of a string that changes among siblings. Only the server's nodes are left to it.
  text(value) {
    if (isServer || sharedConfig.context) return value;
    const node = document.createTextNode('');
    createRenderEffect(() => {
      node.data = value();
    });
    return node;
  },

  mapByIndex(items, map) {
    // It writes into the array that it returned before, so the comparison needs a copy.
    const mapped = indexArray(items, map);
    return createMemo(() => [...mapped()], [], { equals: (before, after) => before.length === after.length });
  },

  effect(value, apply) {
    createEffect(() => {
      const current = value();
      const cleanUp = untrack(() => apply(current));
      if (cleanUp) onCleanup(cleanUp);
    });
  },

  renderEffect(value, apply) {
    createRenderEffect(() => {
      const current = value();
      untrack(() => apply(current));
    });
  },

  provide: (context, value, content) =>
    createComponent(context.Provider, {
      value,
      get children() {
        return content() as JSX.Element;
      },
    }),

  boundary: (content, fallback) =>
    createComponent(ErrorBoundary, {
      fallback: (error, reset) => fallback(error, reset) as JSX.Element,
      get children() {
        return content() as JSX.Element;
      },
    }),
};
