import {
  bindElement,
  type ElementView,
  type FilledRoot,
  fillRoot,
  patchAttributes,
  presentAttributes,
  type View,
} from '@rillmark/core/view';
import { type Accessor, createMemo, onCleanup, untrack } from 'solid-js';
import { drawPlace, type Scope } from './draw.ts';
import type { Output, Runtime } from './runtime.ts';

/** Draws a message. Without overrides the core fills its root, which saves several computations for each node. */
export function drawRoot(view: Accessor<ElementView>, scope: Scope): Accessor<Output> {
  const isPlain = createMemo(() => view() && scope.controller.isPlain);
  return createMemo(() => {
    const draw = isPlain() ? drawPlainRoot : drawPlace;
    return untrack(() => draw(view, scope));
  });
}

function drawPlainRoot(view: Accessor<ElementView>, { runtime, controller }: Scope): Output {
  let shown = view();
  let root: Element;
  let content: FilledRoot | undefined;

  // The server creates these effects too: hydration keys count them.
  runtime.renderEffect(view, (next) => {
    if (!content) return;
    patchAttributes(root, shown.attrs, next.attrs);
    content.show(next.children);
    shown = next;
  });
  runtime.effect(view, (next) => void bindElement(root, next));
  runtime.effect(
    () => controller,
    () => content?.connect(),
  );
  if (runtime.isServer) return write(shown, runtime, true);

  root = runtime.getNextElement(() => document.createElement(shown.tag));
  patchAttributes(root, {}, shown.attrs);
  content = fillRoot(root, shown, controller);
  onCleanup(() => bindElement(root));
  return root;
}

/** A view on the server, with nothing reactive in it. */
function write(view: View, runtime: Runtime, isMarked = false): Output {
  if (typeof view === 'string') return view;
  if (view.kind === 'live') return write(view.widget(() => {}).render(view.props), runtime);
  if (view.kind === 'component') return write(view.fallback, runtime);
  const children = view.children.map((child) => write(child, runtime));
  if (view.kind === 'fragment') return children;
  return runtime.serverElement(view.tag, presentAttributes(view.attrs), () => children, isMarked);
}
