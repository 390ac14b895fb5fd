import type { Nodes, Parent } from 'mdast';
import type { ViewOptions } from './model/options.ts';
import type { Attributes, UrlKind, View } from './model/types.ts';
import type { Place } from './nesting.ts';

/** What the base views are made with. */
export interface Builder {
  readonly live: boolean;
  readonly id: string;
  readonly options: ViewOptions;
  view(node: Nodes, place: Place): View;
  /** The views of the children from `start` up to `end`, in pages if they are many. `page` wraps every page. */
  children(node: Parent, place: Place, start?: number, end?: number, page?: (views: View[]) => View): View[];
  /** An element that is valid at `place`. By default it holds the node's children. */
  element(node: Nodes, place: Place, tag: string, attrs?: Attributes, content?: (inside: Place) => View[]): View;
  url(url: unknown, kind: UrlKind): string | null;
  allowsImage(url: string): boolean;
}

export type BaseView<Node> = (node: Node, place: Place, to: Builder) => View;

export type BaseViews = { [Type in Nodes['type']]?: BaseView<Extract<Nodes, { type: Type }>> };
