import type { Controller } from '../component/controller.ts';
import type { ElementView, View } from '../view/model/types.ts';
import { Patcher } from './patcher.ts';

/** The content of a message's root, which the core keeps up to date in the place of a framework. */
export interface FilledRoot {
  /** Shows the children of the root's latest view. */
  show(children: readonly View[]): void;
  /** Call it once, when the root is in the page. Its clean-up leaves the nodes, which may yet have to fade out. */
  connect(): () => void;
}

/** Draws the children of a view into its element, for a controller that `isPlain`. It takes over a server's nodes. */
export function fillRoot(root: Element, view: ElementView, controller: Controller<unknown>): FilledRoot {
  const patcher = new Patcher(
    root,
    ({ fallback }) => fallback,
    (error) => controller.report(error),
  );
  patcher.takeOver(view.children);
  return patcher;
}
