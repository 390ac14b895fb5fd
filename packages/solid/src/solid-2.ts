import { getNextElement, insert, isServer, type JSX, ssrElement } from '@solidjs/web';
import {
  createComponent,
  createEffect,
  createRenderEffect,
  Errored,
  isHydrating,
  mapArray,
  merge,
  untrack,
} from 'solid-js';
import type { Runtime } from './runtime.ts';

export const runtime: Runtime = {
  isServer,
  isServed: () => isServer || isHydrating(),
  getNextElement,
  insert,
  merge,
  serverElement: (tag, attrs, inside) => ssrElement(tag, { ...attrs, ...inside }, undefined, true),
  text: (value) => value,
  mapByIndex: (items, map) => mapArray(items, map, { keyed: false }),
  effect: createEffect,
  renderEffect: createRenderEffect,
  provide: (context, value, content) =>
    createComponent(context, {
      value,
      get children() {
        return content() as JSX.Element;
      },
    }),
  boundary: (content, fallback) =>
    createComponent(Errored, {
      fallback: (error, reset) => fallback(untrack(error), reset) as JSX.Element,
      get children() {
        return content() as JSX.Element;
      },
    }),
};
