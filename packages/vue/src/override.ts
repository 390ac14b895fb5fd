import { type ComponentView, type Controller, fragment, type View } from '@rillmark/core/view';
import {
  type Component,
  camelize,
  computed,
  createVNode,
  defineComponent,
  type FunctionalComponent,
  type InjectionKey,
  inject,
  onErrorCaptured,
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

/** Where Vue says that an error came from: in words in development, and by number in production. */
const SETUP_OR_RENDER = /^(setup|render) function$|-[01]$/;

/** The render function of an override. It shows the default view if the override throws, until more text arrives. */
export function useOverride(getView: () => ComponentView, show: (view: View) => VNode): () => VNode {
  const { controller, revision } = inject(SCOPE) as Scope;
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
  return () => {
    const view = getView();
    const component = toRaw(chosen.value);
    if (!component || failedView.value === view) return show(view.fallback);
    const slots = view.children.length > 0 ? { default: () => [show(fragment(view.children))] } : undefined;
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
