import type { Widget } from '@rillmark/core/view';
import { bindElement, type ComponentView, type ElementView, type LiveView, type View } from '@rillmark/core/view';
import {
  type Component,
  createVNode,
  defineComponent,
  Fragment,
  onBeforeUnmount,
  onMounted,
  shallowRef,
  Text,
  triggerRef,
  type VNode,
  withMemo,
} from 'vue';
import { useOverride } from './override.ts';

/** Vue would act on these, and not write them as attributes. */
const RESERVED = /^(key|ref|ref_for|ref_key|is|innerHTML|textContent)$/;

const widgetComponents = new WeakMap<Widget<unknown>, Component>();

/** A render function for a changing view. It gives an unchanged part its last vnode, which Vue skips. */
export function useDrawing(getView: () => View): () => VNode {
  let last: VNode | undefined;
  return () => {
    last = draw(getView(), 0, last);
    return last;
  };
}

/** Calls `connect` while the component is mounted. `track` in its render function makes `refresh` render it again. */
export function useConnection(connect: () => (() => void) | undefined): { track(): void; refresh(): void } {
  const signal = shallowRef();
  let disconnect: (() => void) | undefined;
  onMounted(() => {
    disconnect = connect();
  });
  onBeforeUnmount(() => disconnect?.());
  return { track: () => signal.value, refresh: () => triggerRef(signal) };
}

// The key is the position: without keys, Vue would also match children from the end.
function draw(view: View, key: number, last: VNode | undefined): VNode {
  return withMemo([view], () => create(view, key, last), [last], 0);
}

function create(view: View, key: number, last: VNode | undefined): VNode {
  if (typeof view === 'string') return createVNode(Text, { key }, view);
  if (view.kind === 'live') return createVNode(componentOf(view.widget), { key, view });
  if (view.kind === 'component') return createVNode(Override, { key, view });
  const type = view.kind === 'element' ? view.tag : Fragment;
  const lastChildren = last?.type === type ? (last.children as VNode[] | null) : null;
  const children = view.children.map((child, index) => draw(child, index, lastChildren?.[index]));
  return createVNode(type, view.kind === 'element' ? elementProps(view, key, last) : { key }, children);
}

export function attributeProps({ attrs }: ElementView): Record<string, unknown> {
  const props: Record<string, unknown> = {};
  for (const name in attrs) {
    const value = attrs[name];
    if (value !== undefined && value !== false && !RESERVED.test(name)) props[name] = value === true ? '' : value;
  }
  return props;
}

function elementProps(view: ElementView, key: number, last: VNode | undefined): Record<string, unknown> {
  const props = attributeProps(view);
  props.key = key;
  if (view.on || view.mount || last?.props?.onVnodeMounted) {
    props.onVnodeMounted = props.onVnodeUpdated = ({ el }: VNode) => bindElement(el as Element, view);
    props.onVnodeBeforeUnmount = ({ el }: VNode) => bindElement(el as Element);
  }
  return props;
}

/** Each widget has its own component, so that Vue drops the instance when its place shows another widget. */
function componentOf(widget: Widget<unknown>): Component {
  const component =
    widgetComponents.get(widget) ??
    defineComponent(
      (props: { view: LiveView }) => {
        const { track, refresh } = useConnection(() => instance.connect?.());
        const instance = widget(refresh);
        return useDrawing(() => {
          track();
          return instance.render(props.view.props);
        });
      },
      { name: 'RillmarkLive', props: ['view'] },
    );
  widgetComponents.set(widget, component);
  return component;
}

/** An override may show its children anywhere, or twice, so each showing keeps its own vnodes. */
const Drawn = /* @__PURE__ */ defineComponent((props: { view: View }) => useDrawing(() => props.view), {
  name: 'RillmarkDrawn',
  props: ['view'],
});

const Override = /* @__PURE__ */ defineComponent(
  (props: { view: ComponentView }) =>
    useOverride(
      () => props.view,
      (view) => createVNode(Drawn, { view }),
    ),
  { name: 'RillmarkOverride', props: ['view'] },
);
