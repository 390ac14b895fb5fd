import type { Attributes, ElementView, FragmentView, LiveView, View, Widget } from './types.ts';

const NO_ATTRIBUTES: Attributes = {};
const NO_CHILDREN: readonly View[] = [];

/** The view of a native element. */
export function h(
  tag: string,
  attrs: Attributes = NO_ATTRIBUTES,
  children: readonly View[] = NO_CHILDREN,
  extra?: Pick<ElementView, 'on' | 'mount' | 'node'>,
): ElementView {
  return { kind: 'element', tag, attrs, children, on: extra?.on, mount: extra?.mount, node: extra?.node };
}

/** Views with no element around them. */
export function fragment(children: readonly View[]): FragmentView {
  return { kind: 'fragment', children };
}

/** The view of a part with state. */
export function live<Props>(widget: Widget<Props>, props: Props): LiveView {
  return { kind: 'live', widget, props } as LiveView;
}

/** Keeps a position among children without showing anything. Unlike an empty string, it is valid in a table. */
export const NOTHING: FragmentView = /* @__PURE__ */ fragment(NO_CHILDREN);
