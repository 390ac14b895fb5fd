import type { ElementView } from '../view/model/types.ts';

interface Binding {
  view: ElementView | undefined;
  cleanUp?: () => void;
  handleEvent(event: Event): void;
}

const bindings = new WeakMap<Element, Binding>();

/**
 * Gives an element in the page the handlers and the `mount` of the view that it now shows. Call it again when the
 * view changes, and with no view when the element goes.
 */
export function bindElement(element: Element, view?: ElementView): void {
  const binding: Binding = bindings.get(element) ?? {
    view: undefined,
    handleEvent: (event) => binding.view?.on?.[event.type]?.(event),
  };
  bindings.set(element, binding);
  const before = binding.view;
  binding.view = view;
  for (const type in before?.on) if (!view?.on?.[type]) element.removeEventListener(type, binding);
  for (const type in view?.on) element.addEventListener(type, binding);
  if (view?.mount === before?.mount) return;
  binding.cleanUp?.();
  binding.cleanUp = view?.mount?.(element);
}
