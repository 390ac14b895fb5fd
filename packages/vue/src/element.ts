import {
  bindElement,
  type Controller,
  type ElementView,
  type FilledRoot,
  fillRoot,
  holdsOverride,
  servedHtml,
  type View,
} from '@rillmark/core/view';
import {
  type ComponentInternalInstance,
  createVNode,
  Fragment,
  getCurrentInstance,
  inject,
  ssrContextKey,
  type VNode,
} from 'vue';
import { createTrigger } from './connection.ts';
import { createPortals, nodesOf } from './portals.ts';

/** Gives the vnode of a view. `last` is the one that its place had before. */
export type Draw = (view: View, key: number, last?: VNode) => VNode;

/** Vue would act on these, and not write them as attributes. */
const RESERVED = /^(key|ref|ref_for|ref_key|is|innerHTML|textContent)$/;

function attributeProps({ attrs }: ElementView): Record<string, unknown> {
  const props: Record<string, unknown> = {};
  for (const name in attrs) {
    const value = attrs[name];
    if (value !== undefined && value !== false && !RESERVED.test(name)) props[name] = value === true ? '' : value;
  }
  return props;
}

/** In `setup`: whether the component is drawn by a server, or hydrates what one drew. */
export function isServed(): boolean {
  return !!getCurrentInstance()?.vnode.el || !!inject(ssrContextKey, null);
}

/** An element on a server, where it needs no component. `mayHoldOverride` saves looking for one. */
function serve(view: ElementView, draw: Draw, mayHoldOverride: boolean): VNode {
  const serveChild = (child: View, key: number): VNode => {
    if (typeof child !== 'object' || child.kind === 'live' || child.kind === 'component') return draw(child, key);
    return child.kind === 'element'
      ? serve(child, draw, true)
      : createVNode(Fragment, null, child.children.map(serveChild));
  };
  return mayHoldOverride && holdsOverride(view)
    ? createVNode(view.tag, attributeProps(view), view.children.map(serveChild))
    : createVNode(view.tag, { ...attributeProps(view), innerHTML: servedHtml(view.children) });
}

/** The render function of an element. The core fills it, unless it holds an override that a server has drawn. */
export function useElement(getView: () => ElementView, controller: Controller, draw: Draw): () => VNode {
  if (inject(ssrContextKey, null)) return () => serve(getView(), draw, !controller.isPlain);
  const instance = getCurrentInstance() as ComponentInternalInstance;
  const wasServed = isServed();
  const { track, refresh } = createTrigger();
  const portals = createPortals((override) => draw(override, 0), refresh);
  let view: ElementView;
  let isDrawnByVue: boolean | undefined;
  let children: VNode[] = [];
  let content: FilledRoot | undefined;
  let disconnect: (() => void) | undefined;

  function fill(): void {
    if (content) content.show(view.children);
    else content = fillRoot(instance.subTree.el as Element, view, controller, portals.open);
  }

  /** A child is the first to know the element, and so the overrides that filling it finds mount in the same pass. */
  function Overrides(): VNode[] {
    fill();
    track();
    return portals.render();
  }
  Overrides.props = ['view'];

  const hooks = {
    onVnodeBeforeMount: () => isDrawnByVue || content || fill(),
    onVnodeMounted({ el }: VNode): void {
      disconnect = content?.connect();
      bindElement(el as Element, view);
    },
    onVnodeBeforeUpdate: () => isDrawnByVue || !controller.isPlain || fill(),
    onVnodeUpdated: ({ el }: VNode) => bindElement(el as Element, view),
    onVnodeBeforeUnmount({ el }: VNode): void {
      disconnect?.();
      bindElement(el as Element);
    },
  };

  return () => {
    view = getView();
    const props = { ...attributeProps(view), ...hooks };
    isDrawnByVue ??= wasServed && !controller.isPlain && holdsOverride(view);
    if (isDrawnByVue) {
      children = view.children.map((child, index) => draw(child, index, children[index]));
      return createVNode(view.tag, props, children);
    }
    // Vue leaves alone the content of an element that has no children, also when it hydrates.
    const isChildless = controller.isPlain || (wasServed && !content);
    if (isChildless) track();
    return createVNode(
      view.tag,
      props,
      isChildless ? null : [createVNode(Overrides, { view, onVnodeMounted: setAside })],
    );
  };
}

/** Later overrides then mount outside the page, and enter it only once. */
function setAside({ component }: VNode): void {
  new DocumentFragment().append(...nodesOf(component?.subTree as VNode));
}
