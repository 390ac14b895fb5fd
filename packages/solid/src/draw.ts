import {
  bindElement,
  type ComponentView,
  type Controller,
  type ElementView,
  type FilledRoot,
  type FragmentView,
  fillRoot,
  holdsOverride,
  type LiveView,
  namespaceOf,
  type OpenPortal,
  type Portal,
  patchAttributes,
  presentAttributes,
  servedHtml,
  type View,
} from '@rillmark/core/view';
import {
  type Accessor,
  children,
  createComponent,
  createContext,
  createMemo,
  createRoot,
  createSignal,
  getOwner,
  onCleanup,
  runWithOwner,
  untrack,
  useContext,
} from 'solid-js';
import type { Output, Runtime } from './runtime.ts';

/** A user's component, whatever its props. */
export type Override = (props: never) => Output;

/** Where a view stands. */
export interface Scope {
  runtime: Runtime;
  controller: Controller<Override>;
  namespace?: string;
}

/** Every write notifies, and Solid 2 accepts one from anywhere. */
const WRITABLE = { equals: false, ownedWrite: true } as const;

const DefaultContext = /* @__PURE__ */ createContext<() => Output>(() => undefined);

/** What would stand in the place of the override that calls this. */
export function drawDefault(): Output {
  return useContext(DefaultContext)();
}

/** A signal with no value: a function to track it, and one to notify those who do. */
export function createTrigger(): [track: () => void, notify: () => void] {
  const [track, write] = createSignal(undefined, WRITABLE);
  return [track, () => void write(undefined)];
}

function drawList(views: Accessor<readonly View[]>, scope: Scope): Accessor<Output[]> {
  return scope.runtime.mapByIndex(views, (view) => drawPlace(view, scope));
}

/** Two views of one shape can share their DOM and their state. */
function shapeOf(view: View, { controller }: Scope): unknown {
  if (typeof view === 'string') return '#text';
  if (view.kind === 'element') return view.tag;
  if (view.kind === 'fragment') return '#fragment';
  return view.kind === 'live' ? view.widget : controller.component(view);
}

/** Draws a position among children, and draws it anew only when its shape changes. */
function drawPlace(view: Accessor<View>, scope: Scope): Accessor<Output> {
  const shape = createMemo(() => shapeOf(view(), scope));
  return createMemo(() => {
    const drawnShape = shape();
    let last = untrack(view);
    // What was drawn may run once more before it is disposed, and must not meet a view of another shape.
    const ofThisShape = (): View => {
      const next = view();
      if (next !== last && shapeOf(next, scope) === drawnShape) last = next;
      return last;
    };
    return untrack(() => draw(ofThisShape, scope));
  });
}

function draw(view: Accessor<View>, scope: Scope): Output {
  const first = view();
  if (typeof first === 'string') return scope.runtime.text(view as Accessor<string>);
  switch (first.kind) {
    case 'element':
      return drawElement(view as Accessor<ElementView>, scope);
    case 'fragment':
      // Resolved here, a finished page is one dependency of its parent, and not one for each of its children.
      return children(drawList(() => (view() as FragmentView).children, scope) as Accessor<never>);
    case 'live':
      return drawLive(view as Accessor<LiveView>, scope);
    case 'component':
      return drawOverride(view as Accessor<ComponentView>, scope);
  }
}

/** The core fills an element, unless it holds an override that a server has drawn. */
export function drawElement(view: Accessor<ElementView>, outer: Scope): Output {
  const { runtime, controller } = outer;
  let shown = untrack(view);
  const { tag } = shown;
  const namespace = namespaceOf(tag, outer.namespace);
  const isDrawnBySolid = runtime.isServed() && !controller.isPlain && holdsOverride(shown);
  const drawn = isDrawnBySolid ? drawList(() => view().children, { ...outer, namespace }) : undefined;
  let element: Element;
  let content: FilledRoot | undefined;

  // The server creates these effects too: hydration keys count them.
  runtime.renderEffect(view, (next) => {
    if (next === shown) return;
    patchAttributes(element, shown.attrs, next.attrs);
    content?.show(next.children);
    shown = next;
  });
  runtime.effect(view, (next) => void bindElement(element, next));
  runtime.effect(
    () => controller,
    () => content?.connect(),
  );
  if (runtime.isServer) {
    const inside = drawn ? { children: drawn } : { innerHTML: servedHtml(shown.children) };
    return runtime.serverElement(tag, presentAttributes(shown.attrs), inside);
  }

  element = runtime.getNextElement(() =>
    namespace ? document.createElementNS(namespace, tag) : document.createElement(tag),
  );
  patchAttributes(element, {}, shown.attrs);
  if (drawn) runtime.insert(element, drawn);
  else content = untrack(() => fillRoot(element, shown, controller, portalsIn(outer)));
  onCleanup(() => bindElement(element));
  return element;
}

/** Draws the overrides that the core meets, with the context of the present owner. */
function portalsIn(scope: Scope): OpenPortal {
  const owner = getOwner();
  // Solid 1.9 does not stop a root with its owner, and an element that is suspended never connects.
  const disposers = new Set<() => void>();
  onCleanup(() => {
    for (const dispose of disposers) dispose();
  });
  return (first, anchor, namespace) => {
    const [view, show] = createSignal(first, WRITABLE);
    const start = (dispose: () => void): Portal => {
      disposers.add(dispose);
      scope.runtime.insert(anchor.parentNode as Element, drawPlace(view, { ...scope, namespace }), anchor);
      return { show, close: () => disposers.delete(dispose) && dispose() };
    };
    return runWithOwner(owner, () => createRoot(start)) as Portal;
  };
}

function drawLive(view: Accessor<LiveView>, scope: Scope): Output {
  const [track, refresh] = createTrigger();
  const instance = view().widget(refresh);
  const rendered = createMemo(() => {
    track();
    return instance.render(view().props);
  });
  const output = drawPlace(rendered, scope);
  scope.runtime.effect(
    () => instance,
    () => instance.connect?.(),
  );
  return output;
}

function drawOverride(view: Accessor<ComponentView>, scope: Scope): Output {
  const { runtime, controller } = scope;
  const component = controller.component(view()) as (props: object) => never;
  const props = runtime.merge(() => view().props, {
    // As in JSX, children are drawn where they are read, so they see a context that the override provides.
    get children() {
      return drawList(() => view().children, scope);
    },
  });
  const usual = (): Output => drawPlace(() => view().fallback, scope);
  return runtime.boundary(
    () => runtime.provide(DefaultContext, usual, () => createComponent(component, props)),
    (error, reset) => {
      controller.report(error);
      // More text gives it another try: what it threw on may have been half-written.
      const failed = untrack(view);
      runtime.effect(view, (next) => void (next !== failed && reset()));
      return usual();
    },
  );
}
