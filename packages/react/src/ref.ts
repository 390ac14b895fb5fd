import { bindElement, type ElementView } from '@rillmark/core/view';

const shownViews = new WeakMap<Element, ElementView>();

/** A ref that gives elements the native handlers and the `mount` of `view`. */
export function refFor(view: ElementView): (element: Element | null) => void {
  // One view may stand in several places.
  const elements = new Set<Element>();
  let attached = 0;

  function release(): void {
    for (const element of elements) {
      if (attached > 0 && element.isConnected) continue;
      elements.delete(element);
      if (shownViews.get(element) === view) bindElement(element);
    }
  }

  return (element) => {
    attached += element ? 1 : -1;
    // React detaches a ref on an update too. Only after the commit is it known whether another view took over.
    if (!element) return queueMicrotask(release);
    elements.add(element);
    shownViews.set(element, view);
    bindElement(element, view);
  };
}
