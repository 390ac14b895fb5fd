import type { Controller } from '../component/controller.ts';
import type { ElementView, View } from '../view/model/types.ts';
import { type OpenPortal, Patcher } from './patcher.ts';

/** The content of an element, which the core keeps up to date in the place of a framework. */
export interface FilledRoot {
  /** Shows the children of the element's latest view. */
  show(children: readonly View[]): void;
  /** Call it once, when the element is in the page. Its clean-up leaves the nodes, which may yet have to fade out. */
  connect(): () => void;
}

/**
 * Draws the children of a view into its element, and takes over a server's nodes there. Each override goes to `open`.
 * Without that, the default view stands in its place.
 */
export function fillRoot(
  root: Element,
  view: ElementView,
  controller: Controller<unknown>,
  open?: OpenPortal,
): FilledRoot {
  const patcher = new Patcher(root, open ? { open } : { expand: ({ fallback }) => fallback }, (error) =>
    controller.report(error),
  );
  patcher.takeOver(view.children);
  return patcher;
}
