import type { ComponentView, ElementView, LiveView, View } from '@rillmark/core/view';
import { type ElementType, Fragment, type ReactNode, useEffect, useMemo, useReducer } from 'react';
import { jsx, jsxs } from 'react/jsx-runtime';
import { OverrideBoundary } from './override.ts';
import { elementProps } from './props.ts';
import { refFor } from './ref.ts';

const drawn = new WeakMap<object, ReactNode>();

/** The same view gives the same React element, which React skips: no block needs a component or a `memo`. */
export function draw(view: View): ReactNode {
  if (typeof view === 'string') return view;
  let node = drawn.get(view);
  if (!node) {
    node = create(view);
    drawn.set(view, node);
  }
  return node;
}

/** A function that renders the calling component again. */
export function useRefresh(): () => void {
  return useReducer((count: number) => count + 1, 0)[1];
}

// `jsxs` takes children by position, without keys. They stay an array even when there is one, or React would replace
// the first text node when it gets a sibling.
function create(view: Exclude<View, string>): ReactNode {
  switch (view.kind) {
    case 'element':
      return createElement(view);
    case 'fragment':
      return jsxs(Fragment, { children: view.children.map(draw) });
    case 'live':
      return jsx(Live, { view });
    case 'component':
      return createOverride(view);
  }
}

function createElement(view: ElementView): ReactNode {
  const props = elementProps(view.tag, view.attrs);
  if (view.on || view.mount) props.ref = refFor(view);
  if (view.children.length === 0) return jsx(view.tag as ElementType, props);
  props.children = view.children.map(draw);
  return jsxs(view.tag as ElementType, props);
}

function createOverride(view: ComponentView): ReactNode {
  return jsx(OverrideBoundary, {
    view,
    content: view.children.map(draw),
    fallback: jsx(Drawn, { view: view.fallback }),
  });
}

/** Puts off drawing a view that is seldom shown. */
function Drawn({ view }: { view: View }): ReactNode {
  return draw(view);
}

function Live({ view: { widget, props } }: { view: LiveView }): ReactNode {
  const refresh = useRefresh();
  const instance = useMemo(() => widget(refresh), [widget, refresh]);
  useEffect(() => instance.connect?.(), [instance]);
  return draw(instance.render(props));
}
