import type { ComponentView, ElementView, LiveView, View, Widget } from '@rillmark/core/view';
import { type Component, createVNode, defineComponent, Fragment, inject, Text, type VNode, withMemo } from 'vue';
import { useConnection } from './connection.ts';
import { type Draw, useElement } from './element.ts';
import { SCOPE, type Scope, useOverride } from './override.ts';

const widgetComponents = new WeakMap<Widget<unknown>, Component>();

/** A render function for a changing view. It gives an unchanged part its last vnode, which Vue skips. */
function useDrawing(getView: () => View): () => VNode {
  let last: VNode | undefined;
  return () => {
    last = draw(getView(), 0, last);
    return last;
  };
}

/** The key is the position: without keys, Vue would also match children from the end. */
export const draw: Draw = (view, key, last) => withMemo([view], () => create(view, key, last), [last], 0);

function create(view: View, key: number, last: VNode | undefined): VNode {
  if (typeof view === 'string') return createVNode(Text, { key }, view);
  if (view.kind === 'live') return createVNode(componentOf(view.widget), { key, view });
  if (view.kind === 'component') return createVNode(Override, { key, view });
  if (view.kind === 'element') return createVNode(Native, { key: `${key} ${view.tag}`, view });
  const lastChildren = last?.type === Fragment ? (last.children as VNode[]) : undefined;
  const children = view.children.map((child, index) => draw(child, index, lastChildren?.[index]));
  return createVNode(Fragment, { key }, children);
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

const Native = /* @__PURE__ */ defineComponent(
  (props: { view: ElementView }) => useElement(() => props.view, (inject(SCOPE) as Scope).controller, draw),
  { name: 'RillmarkElement', props: ['view'] },
);

/** An override may show its children anywhere, or twice, so each showing keeps its own vnodes. */
const Drawn = /* @__PURE__ */ defineComponent((props: { view: View }) => useDrawing(() => props.view), {
  name: 'RillmarkDrawn',
  props: ['view'],
});

/** A text needs no component of its own. */
function show(view: View): VNode {
  return typeof view === 'string' ? createVNode(Text, null, view) : createVNode(Drawn, { view });
}

const Override = /* @__PURE__ */ defineComponent(
  (props: { view: ComponentView }) => useOverride(() => props.view, show),
  { name: 'RillmarkOverride', props: ['view'] },
);
