import { bindElement, type ElementView, isVoid, presentAttributes } from '@rillmark/core/view';
import { createAttachmentKey } from 'svelte/attachments';

const LISTEN = /* @__PURE__ */ createAttachmentKey();
const MOUNT = /* @__PURE__ */ createAttachmentKey();

/** The attributes and attachments to spread on a `<svelte:element>`. */
export function elementProps(view: ElementView): Record<string | symbol, unknown> {
  // `xmlns` tells Svelte how to create the element, and would otherwise be written as an attribute too.
  const props: Record<string | symbol, unknown> = { xmlns: undefined, ...presentAttributes(view.attrs) };
  if (view.on) props[LISTEN] = (element: Element) => listen(element, view);
  if (view.mount) props[MOUNT] = view.mount;
  return props;
}

/** Whether Svelte must keep out of an element: it can have no content, or its widget fills it. */
export function isLeaf(view: ElementView): boolean {
  return view.children.length === 0 && (!!view.mount || isVoid(view.tag));
}

/** Native listeners, as in the other frameworks. Svelte's own are delegated, and stay on the document for good. */
function listen(element: Element, view: ElementView): () => void {
  bindElement(element, { ...view, mount: undefined });
  return () => bindElement(element);
}
