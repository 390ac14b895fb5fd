import type { ComponentView, ElementView, LiveView, View } from '@rillmark/core/view';
import {
  type ElementType,
  Fragment,
  type ReactElement,
  type ReactNode,
  useEffect,
  useMemo,
  useReducer,
  useRef,
} from 'react';
import { jsx, jsxs } from 'react/jsx-runtime';
import { OverrideBoundary } from './override.ts';
import { elementProps } from './props.ts';
import { refFor } from './ref.ts';

type Holder = ReactElement<{ children?: string | ReactNode[] }>;

/** Gives each unchanged part of a view its last React element, which React skips: no block needs a component or a `memo`. */
export function useDrawing(view: View, isFinished: boolean): ReactNode {
  const last = useRef<{ view: View; node: ReactNode }>(undefined);
  const node = draw(view, last.current?.view, last.current?.node, isFinished && !last.current);
  last.current = { view, node };
  return node;
}

/** A view that `isFinished` when it is first drawn is not expected to change. */
function draw(view: View, lastView: View | undefined, lastNode: ReactNode, isFinished: boolean): ReactNode {
  if (typeof view === 'string') return view;
  if (view === lastView) return lastNode;
  if (view.kind === 'live') return jsx(Live, { view, isFinished });
  const lastNodes = (lastNode as Holder | undefined)?.props?.children;
  // React gives a lone text no fiber, but replaces its node if it ever gets a sibling.
  const mayBeLone = isFinished || typeof lastNodes === 'string';
  if (mayBeLone && view.kind === 'element' && view.children.length === 1 && typeof view.children[0] === 'string') {
    return createElement(view, lastView, view.children[0]);
  }
  const lastViews = lastNodes && typeof lastNodes === 'object' ? (lastView as typeof view).children : undefined;
  const children: ReactNode[] = [];
  for (let at = 0; at < view.children.length; at++) {
    children[at] = draw(view.children[at], lastViews?.[at], lastViews && lastNodes?.[at], isFinished);
  }
  // `jsxs` takes children by position, without keys.
  if (view.kind === 'fragment') return jsxs(Fragment, { children });
  return view.kind === 'element' ? createElement(view, lastView, children) : createOverride(view, children);
}

function createElement(view: ElementView, lastView: View | undefined, children: string | ReactNode[]): ReactNode {
  const props = elementProps(view.tag, view.attrs);
  if (view.on || view.mount) props.ref = refFor(view, lastView as ElementView | undefined);
  if (children.length > 0) props.children = children;
  return (typeof props.children === 'object' ? jsxs : jsx)(view.tag as ElementType, props);
}

function createOverride(view: ComponentView, children: ReactNode[]): ReactNode {
  return jsxs(OverrideBoundary, { view, children, fallback: jsx(Drawn, { view: view.fallback }) });
}

/** Puts off drawing a view that is seldom shown. */
function Drawn({ view }: { view: View }): ReactNode {
  return useDrawing(view, false);
}

function Live({ view: { widget, props }, isFinished }: { view: LiveView; isFinished: boolean }): ReactNode {
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  const instance = useMemo(() => widget(refresh), [widget]);
  useEffect(() => instance.connect?.(), [instance]);
  return useDrawing(instance.render(props), isFinished);
}
