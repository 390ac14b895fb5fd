import type { Accessor, Context } from 'solid-js';

/** Whatever Solid can insert. Each entry gives it the JSX type of its own version. */
export type Output = unknown;

/** What Solid 1.9 and 2 spell differently, or export from different modules. */
export interface Runtime {
  isServer: boolean;
  /** Whether what is drawn now is drawn by a server, or hydrates what one drew. */
  isServed(): boolean;
  /** Takes over the server's element while hydrating, and otherwise calls `create`. */
  getNextElement(create: () => Element): Element;
  insert(parent: Element, children: Accessor<Output>, anchor?: Node): void;
  /** Writes an element on the server. `inside` has its `children` or its `innerHTML`. */
  serverElement(tag: string, attrs: Record<string, string>, inside: object): Output;
  /** A text that changes in place. */
  text(value: Accessor<string>): Output;
  /** Maps by position. The result changes only when the length does. */
  mapByIndex<Item>(items: Accessor<readonly Item[]>, map: (item: Accessor<Item>) => Output): Accessor<Output[]>;
  /** Calls `apply`, untracked, once the page shows a new `value`. It may return its clean-up. */
  effect<Value>(value: Accessor<Value>, apply: (value: Value) => (() => void) | undefined): void;
  /** Calls `apply`, untracked, while Solid changes the page, and so before any `effect`. */
  renderEffect<Value>(value: Accessor<Value>, apply: (value: Value) => void): void;
  merge(props: Accessor<object>, more: object): object;
  provide<Value>(context: Context<Value>, value: Value, content: () => Output): Output;
  boundary(content: () => Output, fallback: (error: unknown, reset: () => void) => Output): Output;
}
