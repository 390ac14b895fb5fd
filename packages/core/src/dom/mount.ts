import type { Root } from 'mdast';
import { Controller } from '../component/controller.ts';
import type { StreamMarkdownProps } from '../component/props.ts';
import type { ComponentView, View } from '../view/model/types.ts';
import { Patcher } from './patcher.ts';

/** What a component gets: the props of its kind, and the views of its content. */
export type DomComponentProps = Readonly<Record<string, unknown>> & { readonly children: readonly View[] };

/**
 * A component with no framework: a function from props to a view. For state, it returns a `live` view. `defaultView` is
 * what would show without it.
 */
export type DomComponent = (props: DomComponentProps, defaultView: View) => View;

/** The props of `mount`: those of `<StreamMarkdown>`. */
export type DomProps = StreamMarkdownProps<DomComponent>;

/** Markdown that is in a page. */
export interface Mounted {
  /** Changes the props that are given, and keeps the others. The page is up to date when it returns. */
  update(props: DomProps): void;
  /** Takes it out of the page, and stops all that it started. */
  destroy(): void;
  /** The tree that is shown. */
  readonly tree: Root;
}

let mounted = 0;

/** Shows Markdown at the end of `container`. */
export function mount(container: Element | ShadowRoot, initial: DomProps = {}): Mounted {
  const controller = new Controller<DomComponent>(`dom${mounted++}`, true);
  const expand = (view: ComponentView): View =>
    controller.latest(view)?.({ ...view.props, children: view.children }, view.fallback) ?? view.fallback;
  const patcher = new Patcher(container, { expand }, (error) => controller.report(error));
  let props: DomProps | undefined = initial;
  const draw = (): void => patcher.show(props ? [controller.update(props)] : []);
  draw();
  patcher.connect();
  const disconnect = controller.connect(draw);
  return {
    update(changes: DomProps): void {
      props &&= { ...props, ...changes };
      draw();
    },
    destroy(): void {
      if (props) disconnect();
      props = undefined;
      draw();
    },
    get tree(): Root {
      return controller.tree;
    },
  };
}
