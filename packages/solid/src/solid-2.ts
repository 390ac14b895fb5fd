import { getNextElement, insert, isServer, type JSX, ssrElement } from '@solidjs/web';
import { createComponent, createEffect, createRenderEffect, Errored, mapArray, merge, untrack } from 'solid-js';
import type { Runtime } from './runtime.ts';

export const runtime: Runtime = {
  isServer,
  getNextElement,
  insert,
  merge,
  serverElement: (tag, attrs, children, isMarked) => ssrElement(tag, { ...attrs, children }, undefined, isMarked),
  text: (value) => value,
  mapByIndex: (items, map) => mapArray(items, map, { keyed: false }),
  effect: createEffect,
  renderEffect: createRenderEffect,
  boundary: (content, fallback) =>
    createComponent(Errored, {
      fallback: (error, reset) => fallback(untrack(error), reset) as JSX.Element,
      get children() {
        return content() as JSX.Element;
      },
    }),
};
