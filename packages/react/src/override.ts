import type { ComponentView, Controller } from '@rillmark/core/view';
import { Component, createContext, type FC, type ReactNode, Suspense, useContext, useMemo } from 'react';
import { jsx, jsxs } from 'react/jsx-runtime';
import { overrideProps } from './props.ts';
import type { Override } from './types.ts';

/** What overrides are looked up in. A new scope makes those in finished blocks look again. */
export interface Scope {
  controller: Controller<Override>;
  overrides: unknown[];
}

export const ScopeContext = /* @__PURE__ */ createContext<Scope>(undefined as never);

interface Props {
  view: ComponentView;
  content: ReactNode[];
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

  static getDerivedStateFromProps({ view }: Props, state: State): State | null {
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

function Overridden({ view, content, fallback }: Props): ReactNode {
  const component = useContext(ScopeContext).controller.component(view);
  return useMemo(() => (component ? instantiate(component, view, content) : fallback), [component, view, content, fallback]);
}

function instantiate(component: Override, view: ComponentView, content: ReactNode[]): ReactNode {
  const props = overrideProps(view.props);
  // As in JSX, a lone text is a string, and no children are `undefined`.
  const isList = content.length > 1 || typeof content[0] === 'object';
  if (content.length > 0) props.children = isList ? content : content[0];
  const create = isList ? jsxs : jsx;
  if (typeof component !== 'function' || component.prototype?.isReactComponent) return create(component as FC, props);
  // An inline function is new on every render. Called under one type and keyed by its source, it keeps its state.
  return create(Call, { ...props, [CALLEE]: component }, String(component));
}

/** No attribute can have this name. */
const CALLEE = ' callee';

function Call({ [CALLEE]: callee, ...props }: { [CALLEE]: (props: object) => ReactNode }): ReactNode {
  return callee(props);
}
