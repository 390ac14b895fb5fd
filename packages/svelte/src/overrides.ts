import type { StreamMarkdownProps as SharedProps } from '@rillmark/core/view';
import type { Override, Renderable, StreamMarkdownProps } from './types.ts';

type AnyProps = Record<string, unknown>;

/**
 * The controller takes functions with the same source for equal, which in development all components are. An instance of
 * a class it compares by identity.
 */
class Holder {}

/** The key of the context in which an override offers its default view. */
export const DEFAULT_VIEW = {};

const renderables = new WeakMap<object, Renderable>();

function toRenderable(override: Override<never>): Renderable {
  const [kind, render] = 'snippet' in override ? ['snippet', override.snippet] : ['component', override];
  if (!renderables.has(render)) renderables.set(render, Object.assign(new Holder(), { [kind]: render }));
  return renderables.get(render) as Renderable;
}

function toRenderables(group?: Record<string, Override<never> | undefined>): Record<string, Renderable> | undefined {
  if (!group) return undefined;
  const result: Record<string, Renderable> = {};
  for (const [name, override] of Object.entries(group)) if (override) result[name] = toRenderable(override);
  return result;
}

/** Any other prop that holds a function is a snippet, declared between the component's tags. */
const CALLBACKS: string[] = ['url', 'onError', 'source'] satisfies (keyof SharedProps)[];

/** Gives the props as the controller takes them, with the snippets among the `components`. */
export function toSharedProps(props: StreamMarkdownProps): SharedProps<Renderable> {
  const shared: AnyProps = {};
  let components = toRenderables(props.components);
  for (const [name, value] of Object.entries(props)) {
    if (typeof value !== 'function' || CALLBACKS.includes(name)) shared[name] = value;
    else components = { ...components, [name]: toRenderable({ snippet: value }) };
  }
  return { ...shared, components, renderers: toRenderables(props.renderers), icons: toRenderables(props.icons) };
}
