import { type ComponentView, type Controller, fragment, type View } from '@rillmark/core/view';
import {
  type Component,
  camelize,
  computed,
  createVNode,
  type DefineSetupFnComponent,
  defineComponent,
  type FunctionalComponent,
  type InjectionKey,
  inject,
  onErrorCaptured,
  provide,
  type Ref,
  shallowRef,
  toRaw,
  type VNode,
} from 'vue';

/** What overrides are looked up in. A new `revision` makes those in finished blocks look again. */
export interface Scope {
  controller: Controller<Component>;
  revision: Ref<number>;
}

export const SCOPE: InjectionKey<Scope> = Symbol('rillmark');

const DEFAULT: InjectionKey<() => VNode> = Symbol('default view');

/** Within an override, shows what would stand there without it. */
export const DefaultView: DefineSetupFnComponent<Record<never, never>> = /* @__PURE__ */ defineComponent(
  () => inject(DEFAULT, () => null as never),
  { name: 'DefaultView', inheritAttrs: false },
);

/** Where Vue says that an error came from: in words in development, and by number in production. */
const SETUP_OR_RENDER = /^(setup|render) function$|-[01]$/;

/** The render function of an override. It shows the default view if the override throws, until more text arrives. */
export function useOverride(getView: () => ComponentView, show: (view: View) => VNode): () => VNode {
  const { controller, revision } = inject(SCOPE) as Scope;
  provide(DEFAULT, () => show(getView().fallback));
  const failedView = shallowRef<ComponentView>();
  onErrorCaptured((error, _instance, origin) => {
    if (!SETUP_OR_RENDER.test(origin)) return true;
    failedView.value = getView();
    controller.report(error);
    return false;
  });

  // A function is called, so the latest closure can serve. An object is mounted, so it has to last.
  const chosen = computed(() => {
    const latest = revision.value && controller.latest(getView());
    return typeof latest === 'function' ? latest : controller.component(getView());
  });
  let isLoneText: boolean | undefined;
  return () => {
    const view = getView();
    const component = toRaw(chosen.value);
    if (!component || failedView.value === view) return show(view.fallback);
    const { children } = view;
    // The text of a finished node gets no siblings, so it needs no fragment to keep its place among them.
    isLoneText ??= !controller.tree.pending;
    isLoneText &&= children.length === 1 && typeof children[0] === 'string';
    const content = isLoneText ? children[0] : fragment(children);
    const slots = children.length > 0 ? { default: () => [show(content)] } : undefined;
    return typeof component === 'function' && !('props' in component)
      ? createVNode(Call, { callee: component, given: view.props }, slots)
      : createVNode(component, propsFor(component, view), slots);
  };
}

/** An inline function is new in every render. Called from one lasting component, it keeps its children. */
const Call = /* @__PURE__ */ defineComponent(
  (props: { callee: FunctionalComponent; given: Record<string, unknown> }, { slots, emit }) =>
    () =>
      props.callee(props.given, { attrs: props.given, slots, emit }),
  { name: 'RillmarkCall', props: ['callee', 'given'] },
);

/** Vue writes an undeclared prop as an attribute. That suits a tag's attributes, but not `node` or `code`. */
function propsFor(component: Component, view: ComponentView): Record<string, unknown> {
  const { props: declared = [], __asyncLoader: isAsync } = component as { props?: object; __asyncLoader?: unknown };
  const names: string[] = (Array.isArray(declared) ? declared : Object.keys(declared)).map(camelize);
  const isTag = view.group === 'components' && !/^(inlineCode|codeBlock|math)$/.test(view.name);
  const isWanted = (name: string): boolean => names.includes(name) || (name !== 'node' && (isTag || !!isAsync));
  return Object.fromEntries(Object.entries(view.props).filter(([name]) => !/^(key|ref)$/.test(name) && isWanted(name)));
}
