import type { Nodes } from 'mdast';
import { fenceLanguage } from '../nodes/fence-info.ts';
import type { ComponentView, ElementView, NodeViews, View, ViewContext, ViewOptions } from '../view/model/types.ts';

type Group = ComponentView['group'];

/** The name may be the writer's, as a fence's language is, so `constructor` must not find a function. */
export function hasComponent(options: ViewOptions, group: Group, name: string): boolean {
  const components = options[group] as Record<string, unknown> | undefined;
  return !!components && Object.hasOwn(components, name) && !!components[name];
}

/** Whether the user has given any component at all. */
export function hasComponents({ components, renderers, icons }: ViewOptions): boolean {
  return [components, renderers, icons].some((group) => group && Object.values(group).some(Boolean));
}

/** A user's component in the place of `fallback`. By default it gets that element's children. */
export function componentView(
  group: Group,
  name: string,
  props: ComponentView['props'],
  fallback: View,
  children: readonly View[] = (fallback as ElementView).children,
): ComponentView {
  return { kind: 'component', group, name, props, children, fallback };
}

/** The default view is the component's children, so that it can wrap that view instead of rebuilding it. */
function around(node: Nodes, context: ViewContext, group: Group, name: string, props: object): View {
  const usual = context.next(node);
  return componentView(group, name, { ...props, isIncomplete: !!node.pending, node }, usual, [usual]);
}

function attributeProps({ attrs }: ElementView): object {
  // An open task is `checked: false`, or its box would turn from uncontrolled to controlled.
  const isPresent = ([name, value]: [string, unknown]): boolean =>
    value !== undefined && (value !== false || name === 'checked');
  return Object.fromEntries(Object.entries(attrs).filter(isPresent));
}

/** The user's component for an element's tag, if there is one. */
export function overridden(element: ElementView, options: ViewOptions): View {
  const { tag, node } = element;
  if (!hasComponent(options, 'components', tag)) return element;
  return componentView('components', tag, { ...attributeProps(element), node }, element);
}

/** Gives the override of an element a default view that is more than that element. */
export function withDefault(override: ComponentView, fallback: View): ComponentView {
  return { ...override, attrs: (override.fallback as ElementView).attrs, fallback };
}

/** The handlers for fence renderers, and for the components that are not named after a tag. */
export function componentViews(options: ViewOptions): NodeViews {
  const has = (name: string): boolean => hasComponent(options, 'components', name);
  const views: NodeViews = {};
  if (options.renderers || has('codeBlock')) {
    views.code = (node, context) => {
      const language = fenceLanguage(node.lang);
      // A renderer may be named after the whole first word, as `chart:pie` is.
      const names = [node.lang ?? '', language].flatMap((name) => [name, name.toLowerCase()]);
      const renderer = names.find((name) => hasComponent(options, 'renderers', name));
      if (context.inline || (renderer === undefined && !has('codeBlock'))) return undefined;
      const props = { code: node.value, language, meta: node.meta ?? '' };
      return around(node, context, renderer === undefined ? 'components' : 'renderers', renderer ?? 'codeBlock', props);
    };
  }
  if (has('inlineCode')) {
    views.inlineCode = (node, context) => {
      const props = { code: node.value ?? '', isIncomplete: !!node.pending, node };
      return componentView('components', 'inlineCode', props, context.next(node), [props.code]);
    };
  }
  if (has('math')) {
    views.math = (node, context) => around(node, context, 'components', 'math', { value: node.value, display: true });
    views.inlineMath = (node, context) =>
      around(node, context, 'components', 'math', { value: node.value, display: false });
  }
  return views;
}
