'use client';

import type { ComponentView, Controller, ElementView } from '@rillmark/core/view';
import { Component, createContext, type FC, type ReactNode, Suspense, useContext, useMemo } from 'react';
import { jsx, jsxs } from 'react/jsx-runtime';
import { elementProps, overrideProps } from './props.ts';
import type { Override } from './types.ts';

/** What overrides are looked up in. A new scope makes those in finished blocks look again. */
export interface Scope {
  controller: Controller<Override>;
  overrides: unknown[];
}

export const ScopeContext = /* @__PURE__ */ createContext<Scope>(undefined as never);

const DefaultContext = /* @__PURE__ */ createContext<ReactNode>(null);

/** Within an override, shows what would stand there without it. */
export function DefaultView(): ReactNode {
  return useContext(DefaultContext);
}

interface Props {
  view: ComponentView;
  children: ReactNode[];
  fallback: ReactNode;
}

interface State {
  view?: ComponentView;
  failed: boolean;
}

/** Shows the default view while an override loads or throws. More text gives it another try. */
export class OverrideBoundary extends Component<Props, State> {
  static override contextType = ScopeContext;
  declare context: Scope;
  override state: State = { failed: false };

  static getDerivedStateFromProps({ view }: Partial<Props>, state: State): State | null {
    return view === state.view ? null : { view, failed: false };
  }

  static getDerivedStateFromError(): State {
    return { failed: true };
  }

  override componentDidCatch(error: unknown): void {
    this.context.controller.report(error);
  }

  override render(): ReactNode {
    const { fallback } = this.props;
    // A server has no error boundaries: there, Suspense is what contains an error.
    return this.state.failed ? fallback : jsx(Suspense, { fallback, children: jsx(Overridden, this.props) });
  }
}

function Overridden({ view, children: content, fallback }: Props): ReactNode {
  const { controller } = useContext(ScopeContext);
  const mounted = controller.component(view);
  const latest = controller.latest(view);
  return useMemo(() => {
    if (!mounted || !latest) return fallback;
    // An element takes the attributes of the one that it replaces, and not the props of a component.
    const attrs = view.attrs ?? (view.fallback as Partial<ElementView>).attrs ?? {};
    const props = typeof latest === 'string' ? elementProps(latest, attrs) : overrideProps(view.props);
    // As in JSX, a lone text is a string, and no children are `undefined`.
    const isList = content.length > 1 || typeof content[0] === 'object';
    if (content.length > 0) props.children = isList ? content : content[0];
    const create = isList ? jsxs : jsx;
    const children = isCallable(latest)
      ? create(callerOf(mounted as FC), { ...props, [CALLEE]: latest })
      : create(mounted as FC, props);
    return jsx(DefaultContext.Provider, { value: fallback, children });
  }, [mounted, latest, view, content, fallback]);
}

function isCallable(component: Override): boolean {
  return typeof component === 'function' && !component.prototype?.isReactComponent && !('defaultProps' in component);
}

/** No attribute can have this name. */
const CALLEE = ' callee';
type Caller = FC<{ [CALLEE]: (props: object) => ReactNode }>;
const callers = new WeakMap<FC, Caller>();

/** An inline function is new in every render. Called from one lasting component, it keeps its state. */
function callerOf(mounted: FC): Caller {
  const caller: Caller = callers.get(mounted) ?? (({ [CALLEE]: callee, ...props }) => callee(props));
  caller.displayName ??= mounted.name;
  callers.set(mounted, caller);
  return caller;
}
