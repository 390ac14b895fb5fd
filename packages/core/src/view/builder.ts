import type { Nodes, Parent } from 'mdast';
import type { Attributes, UrlKind, View, ViewOptions } from './model/types.ts';
import type { Nesting } from './nesting.ts';

/** What the base views are made with. */
export interface ViewBuilder {
  readonly live: boolean;
  readonly id: string;
  readonly options: ViewOptions;
  view(node: Nodes, nesting: Nesting): View;
  /** The views of the children from `start` up to `end`, in pages if they are many. `page` wraps every page. */
  children(node: Parent, nesting: Nesting, start?: number, end?: number, page?: (views: View[]) => View): View[];
  /** An element that is valid in `nesting`. By default it holds the node's children. */
  element(node: Nodes, nesting: Nesting, tag: string, attrs?: Attributes, content?: (inside: Nesting) => View[]): View;
  url(url: unknown, kind: UrlKind): string | null;
  allowsImage(url: string): boolean;
}

export type BaseView<Node> = (node: Node, nesting: Nesting, to: ViewBuilder) => View;

export type BaseViews = { [Type in Nodes['type']]?: BaseView<Extract<Nodes, { type: Type }>> };
