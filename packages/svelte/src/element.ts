import { type ElementView, isVoid, presentAttributes } from '@rillmark/core/view';
import { createAttachmentKey } from 'svelte/attachments';

const MOUNT = /* @__PURE__ */ createAttachmentKey();

/** The attributes, handlers and attachment to spread on a `<svelte:element>`. */
export function elementProps(view: ElementView): Record<string | symbol, unknown> {
  // `xmlns` tells Svelte how to create the element, and would otherwise be written as an attribute too.
  const props: Record<string | symbol, unknown> = { xmlns: undefined, ...presentAttributes(view.attrs) };
  for (const type in view.on) props[`on${type}`] = view.on[type];
  if (view.mount) props[MOUNT] = view.mount;
  return props;
}

/** Whether Svelte must keep out of an element: it can have no content, or its widget fills it. */
export function isLeaf(view: ElementView): boolean {
  return view.children.length === 0 && (!!view.mount || isVoid(view.tag));
}
