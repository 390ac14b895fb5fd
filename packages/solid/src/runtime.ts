import type { Accessor } from 'solid-js';

/** Whatever Solid can insert. Each entry gives it the JSX type of its own version. */
export type Output = unknown;

/** What Solid 1.9 and 2 spell differently, or export from different modules. */
export interface Runtime {
  isServer: boolean;
  /** Takes over the server's element while hydrating, and otherwise calls `create`. */
  getNextElement(create: () => Element): Element;
  insert(parent: Element, children: Accessor<Output>): void;
  /** Writes an element on the server. Attributes are strings. Solid hydrates it only if it `isMarked`. */
  serverElement(tag: string, attrs: Record<string, string>, children: Accessor<Output>, isMarked: boolean): Output;
  /** A text that changes in place. */
  text(value: Accessor<string>): Output;
  /** Maps by position. The result changes only when the length does. */
  mapByIndex<Item>(items: Accessor<readonly Item[]>, map: (item: Accessor<Item>) => Output): Accessor<Output[]>;
  /** Calls `apply`, untracked, once the page shows a new `value`. It may return its clean-up. */
  effect<Value>(value: Accessor<Value>, apply: (value: Value) => (() => void) | undefined): void;
  /** Calls `apply`, untracked, while Solid changes the page, and so before any `effect`. */
  renderEffect<Value>(value: Accessor<Value>, apply: (value: Value) => void): void;
  merge(props: Accessor<object>, more: object): object;
  boundary(content: () => Output, fallback: (error: unknown, reset: () => void) => Output): Output;
}
