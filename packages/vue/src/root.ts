import { bindElement, type Controller, type ElementView, type FilledRoot, fillRoot } from '@rillmark/core/view';
import { createVNode, inject, ssrContextKey, type VNode } from 'vue';
import { attributeProps, useDrawing } from './draw.ts';

/** The render function of a message. Without overrides the core fills its root, which saves a vnode for each node. */
export function useRoot(controller: Controller, getView: () => ElementView): () => VNode {
  const isServer = !!inject(ssrContextKey, null);
  let view: ElementView;
  let content: FilledRoot | undefined;
  let disconnect: (() => void) | undefined;
  const drawAll = useDrawing(() => view);

  // Vue leaves alone the content of an element that has no children, also when it hydrates.
  const hooks = {
    onVnodeBeforeMount({ el }: VNode): void {
      content = fillRoot(el as Element, view, controller);
    },
    onVnodeMounted({ el }: VNode): void {
      disconnect = content?.connect();
      bindElement(el as Element, view);
    },
    onVnodeBeforeUpdate({ el }: VNode): void {
      content?.show(view.children);
      if (disconnect) bindElement(el as Element, view);
    },
    onVnodeBeforeUnmount({ el }: VNode): void {
      disconnect?.();
      bindElement(el as Element);
    },
  };

  return () => {
    view = getView();
    if (isServer || !controller.isPlain) return drawAll();
    return createVNode(view.tag, { ...attributeProps(view), ...hooks });
  };
}
