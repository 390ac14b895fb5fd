import { bindElement } from '../component/bind.ts';
import { namespaceOf, patchAttributes } from '../component/native.ts';
import type { ComponentView, ElementView, LiveView, View, WidgetInstance } from '../view/model/types.ts';
import { Cursor } from './cursor.ts';

/** An override that a framework draws among the core's nodes. */
export interface Portal {
  /** Shows a later view, of the same name. */
  show(view: ComponentView): void;
  /** Stops the override. Removing its nodes is not needed. */
  close(): void;
}

/** Draws an override in front of `anchor`, now or before the framework's update ends. */
export type OpenPortal = (view: ComponentView, anchor: Text, namespace: string | undefined) => Portal;

/** What a patcher does with a component: it shows the view that this `expand`s to, or it has it drawn by another. */
type Components = { expand(view: ComponentView): View } | { open: OpenPortal };

/** The two empty texts between which a portal's nodes stand. */
const PORTAL_ENDS = ['', ''];

/** A view that is in the DOM. A part keeps its index for life, because children are matched by position. */
interface Part {
  view: View;
  readonly parent: Part | undefined;
  readonly index: number;
  /** The namespace of its children. */
  namespace: string | undefined;
  readonly children: Part[];
  /** A fragment, a widget and a component have none, and leave no marker in the DOM either. */
  node: Element | Text | undefined;
  instance: WidgetInstance<unknown> | undefined;
  portal: Portal | undefined;
  disconnect: (() => void) | undefined;
}

function canBecome(before: View, after: View): boolean {
  if (typeof before === 'string' || typeof after === 'string') return typeof before === typeof after;
  if (before.kind !== after.kind) return false;
  if (before.kind === 'element') return before.tag === (after as ElementView).tag;
  if (before.kind === 'live') return before.widget === (after as LiveView).widget;
  return before.kind === 'fragment' || before.name === (after as ComponentView).name;
}

/** Changes only the end that differs, so that a selection in the rest stays. */
function patchText(node: Text, before: string, after: string): void {
  let same = after.slice(0, before.length) === before ? before.length : 0;
  while (same < before.length && before[same] === after[same]) same++;
  if (same === before.length) node.appendData(after.slice(same));
  else node.replaceData(same, before.length - same, after.slice(same));
}

function firstNode(parts: Part[], from: number): Node | undefined {
  for (let at = from; at < parts.length; at++) {
    const node = parts[at].node ?? firstNode(parts[at].children, 0);
    if (node) return node;
  }
  return undefined;
}

/** Inserts nodes in front of whatever stands at `index` among a part's children. */
function insert(nodes: Node, part: Part, index: number): void {
  const next = firstNode(part.children, index);
  if (next) next.parentNode?.insertBefore(nodes, next);
  else if (part.node) part.node.appendChild(nodes);
  else if (part.parent) insert(nodes, part.parent, part.index + 1);
}

function createPart(view: View, parent: Part | undefined, index: number): Part {
  const namespace = parent?.namespace;
  return {
    view,
    parent,
    index,
    namespace,
    children: [],
    node: undefined,
    instance: undefined,
    portal: undefined,
    disconnect: undefined,
  };
}

/** Takes a portal's nodes out of the page. They stay siblings, since its framework may yet walk over them. */
function extractPortal({ children: [start, end] }: Part): void {
  const range = (start.node as Text).ownerDocument.createRange();
  range.setStartAfter(start.node as Text);
  range.setEndBefore(end.node as Text);
  range.extractContents();
}

/** Keeps a view in an element, and visits only the parts whose views are not the ones it has already shown. */
export class Patcher {
  readonly #root = createPart('', undefined, 0);
  readonly #document: Document;
  readonly #components: Components;
  readonly #report: (error: unknown) => void;
  /** What has to wait until its element is in the page. */
  readonly #effects: (() => void)[] = [];
  /** The portals that open once the nodes around them are in place. */
  readonly #unopened: Part[] = [];
  #isConnected = false;

  constructor(container: Element | ShadowRoot, components: Components, report: (error: unknown) => void) {
    // Only its children are ever touched.
    this.#root.node = container as Element;
    this.#document = container.ownerDocument;
    this.#components = components;
    this.#report = report;
  }

  show(views: readonly View[]): void {
    this.#patchChildren(this.#root, views);
    this.#runEffects();
  }

  /** Shows the first views in a container that is the patcher's alone, with the nodes that a server has put there. */
  takeOver(views: readonly View[]): void {
    const container = this.#root.node as Element;
    const cursor = new Cursor(container, this.#document, container.firstChild);
    this.#createChildren(this.#root, views, cursor);
    cursor.close();
    this.#runEffects();
  }

  /** Call it once the container is in the page. Its clean-up stops all parts, and leaves their nodes where they are. */
  connect(): () => void {
    this.#isConnected = true;
    this.#runEffects();
    return () => {
      for (const part of this.#root.children.splice(0)) this.#remove(part, false);
    };
  }

  #runEffects(): void {
    if (this.#unopened.length) this.#openPortals();
    if (!this.#isConnected) return;
    for (let effect = this.#effects.shift(); effect; effect = this.#effects.shift()) this.#contain(effect);
  }

  #openPortals(): void {
    const { open } = this.#components as { open: OpenPortal };
    for (const part of this.#unopened.splice(0)) {
      part.portal = open(part.view as ComponentView, part.children[1].node as Text, part.namespace);
    }
  }

  #contain<Result>(run: () => Result): Result | undefined {
    try {
      return run();
    } catch (error) {
      this.#report(error);
      return undefined;
    }
  }

  #contentOf(part: Part, view: Exclude<View, string>): readonly View[] {
    if (view.kind === 'live') return [this.#contain(() => part.instance?.render(view.props)) ?? ''];
    if (view.kind !== 'component') return view.children;
    const components = this.#components;
    if ('expand' in components) return [this.#contain(() => components.expand(view)) ?? view.fallback];
    if (part.portal) part.portal.show(view);
    else this.#unopened.push(part);
    return PORTAL_ENDS;
  }

  #createChildren(parent: Part, views: readonly View[], cursor: Cursor): void {
    for (let at = 0; at < views.length; at++) parent.children[at] = this.#create(views[at], parent, at, cursor);
  }

  #create(view: View, parent: Part, index: number, cursor: Cursor): Part {
    const part = createPart(view, parent, index);
    if (typeof view === 'string') part.node = cursor.text(view);
    else if (view.kind === 'element') {
      part.namespace = namespaceOf(view.tag, parent.namespace);
      const { node, inside } = cursor.element(view, part.namespace);
      part.node = node;
      this.#createChildren(part, view.children, inside);
      inside.close();
      if (view.on || view.mount) this.#bind(part, view);
    } else {
      if (view.kind === 'live') part.instance = this.#contain(() => view.widget(this.#refresherOf(part)));
      this.#createChildren(part, this.#contentOf(part, view), cursor);
    }
    if (part.instance?.connect) {
      this.#effects.push(() => {
        part.disconnect = part.instance?.connect?.();
      });
    }
    return part;
  }

  #bind(part: Part, view: ElementView): void {
    this.#effects.push(() => part.node && bindElement(part.node as Element, view));
  }

  /** A widget may ask at any time, also in the middle of a patch, and several times in a row. */
  #refresherOf(part: Part): () => void {
    let isAsked = false;
    return () => {
      if (isAsked) return;
      isAsked = true;
      queueMicrotask(() => {
        isAsked = false;
        if (!part.instance) return;
        this.#patchChildren(part, this.#contentOf(part, part.view as LiveView));
        this.#runEffects();
      });
    };
  }

  #patch(part: Part, view: View): void {
    const before = part.view;
    part.view = view;
    if (typeof view === 'string') {
      patchText(part.node as Text, before as string, view);
      return;
    }
    if (view.kind === 'element') {
      const { attrs, on, mount } = before as ElementView;
      patchAttributes(part.node as Element, attrs, view.attrs);
      if (view.on !== on || view.mount !== mount) this.#bind(part, view);
    }
    this.#patchChildren(part, this.#contentOf(part, view));
  }

  #patchChildren(parent: Part, views: readonly View[]): void {
    const parts = parent.children;
    while (parts.length > views.length) this.#remove(parts.pop() as Part, true);
    for (let at = 0; at < views.length; at++) {
      const part: Part | undefined = parts[at];
      if (part?.view === views[at]) continue;
      if (part && canBecome(part.view, views[at])) this.#patch(part, views[at]);
      else {
        if (part) this.#remove(part, true);
        const nodes = this.#document.createDocumentFragment();
        parts[at] = this.#create(views[at], parent, at, new Cursor(nodes, this.#document, null));
        insert(nodes, parent, at + 1);
      }
    }
  }

  #remove(part: Part, isOutermost: boolean): void {
    const { view, node, portal, disconnect } = part;
    part.node = part.instance = undefined;
    if (portal && isOutermost) extractPortal(part);
    portal?.close();
    for (const child of part.children) this.#remove(child, isOutermost && !node);
    if (disconnect) this.#contain(disconnect);
    if ((view as ElementView).mount) this.#contain(() => bindElement(node as Element));
    if (isOutermost) node?.remove();
  }
}
