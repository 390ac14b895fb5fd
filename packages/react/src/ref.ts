import { bindElement, type ElementView } from '@rillmark/core/view';

type Ref = (element: Element | null) => void;

const shownViews = new WeakMap<Element, ElementView>();
const refs = new WeakMap<ElementView, Ref>();

/** A ref that gives elements the native handlers and the `mount` of `view`. It stays that of `last` while they do. */
export function refFor(view: ElementView, last: ElementView | undefined): Ref {
  const isSame = last && last.on === view.on && last.mount === view.mount;
  const ref = (isSame && refs.get(last)) || createRef(view);
  refs.set(view, ref);
  return ref;
}

function createRef(view: ElementView): Ref {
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
