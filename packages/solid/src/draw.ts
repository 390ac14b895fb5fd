import {
  bindElement,
  type ComponentView,
  type Controller,
  type ElementView,
  type FragmentView,
  type LiveView,
  namespaceOf,
  patchAttributes,
  presentAttributes,
  type View,
} from '@rillmark/core/view';
import { type Accessor, children, createComponent, createMemo, createSignal, onCleanup, untrack } from 'solid-js';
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
const TRIGGER = { equals: false, ownedWrite: true } as const;

/** A signal with no value: a function to track it, and one to notify those who do. */
export function createTrigger(): [track: () => void, notify: () => void] {
  const [track, write] = createSignal(undefined, TRIGGER);
  return [track, () => void write(undefined)];
}

function drawList(views: Accessor<readonly View[]>, scope: Scope): Accessor<Output[]> {
  return scope.runtime.mapByIndex(views, (view) => drawPlace(view, scope));
}

/** Two views of one shape can share their DOM and their state. */
function shapeOf(view: View, { controller }: Scope): unknown {
  if (typeof view === 'string') return '#text';
  if (view.kind === 'element') return isFilledByWidget(view) ? `#filled ${view.tag}` : view.tag;
  if (view.kind === 'fragment') return '#fragment';
  return view.kind === 'live' ? view.widget : controller.component(view);
}

/** Draws a position among children, and draws it anew only when its shape changes. */
export function drawPlace(view: Accessor<View>, scope: Scope): Accessor<Output> {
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

function drawElement(view: Accessor<ElementView>, outer: Scope): Output {
  const { runtime } = outer;
  let shown = untrack(view);
  const { tag } = shown;
  const namespace = namespaceOf(tag, outer.namespace);
  const content = drawList(() => view().children, namespace === outer.namespace ? outer : { ...outer, namespace });

  // The server creates this effect too, without running it: hydration keys count effects.
  let element: Element;
  let isBound = false;
  runtime.effect(view, (next) => {
    patchAttributes(element, shown.attrs, next.attrs);
    shown = next;
    isBound ||= !!(next.on ?? next.mount);
    if (isBound) bindElement(element, next);
  });
  if (runtime.isServer) return runtime.serverElement(tag, presentAttributes(shown.attrs), content, true);

  element = runtime.getNextElement(() => {
    const created = namespace ? document.createElementNS(namespace, tag) : document.createElement(tag);
    patchAttributes(created, {}, shown.attrs);
    return created;
  });
  if (!isFilledByWidget(shown)) runtime.insert(element, content);
  onCleanup(() => isBound && bindElement(element));
  return element;
}

function isFilledByWidget(view: ElementView): boolean {
  return !!view.mount && view.children.length === 0;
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
  return runtime.boundary(
    () => createComponent(component, props),
    (error, reset) => {
      controller.report(error);
      // More text gives it another try: what it threw on may have been half-written.
      const failed = untrack(view);
      runtime.effect(view, (next) => void (next !== failed && reset()));
      return drawPlace(() => view().fallback, scope);
    },
  );
}
