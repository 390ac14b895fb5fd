import type { Plugin } from '@rillmark/core';
import { outline } from './outline.ts';
import { plugins } from './plugins.ts';
import type { Scene, SharedProps } from './scene.ts';

export type { Scene, SharedProps };

/** What each app provides through its framework's context, for its overrides to read. */
export const HOST_CONTEXT = 'from the host';

const WRAPPED = 'a blockquote citation citationCard codeBlock h2 img inlineCode li math p strong table td'.split(' ');

/** Overrides that change nothing, if `DefaultView` is the framework's own. */
export function defaultsOnly<Component>(DefaultView: Component): { components: Record<string, Component> } {
  return { components: Object.fromEntries(WRAPPED.map((name) => [name, DefaultView])) };
}

/** One `<StreamMarkdown>`. */
export interface Message {
  readonly id: number;
  readonly props: SharedProps;
}

/** What the page shows. It is replaced, never changed. */
export interface HarnessState {
  readonly messages: readonly Message[];
  readonly fixtures?: Scene['fixtures'];
}

declare global {
  interface Window {
    harness: Harness;
  }
}

/** The test page's state, which a test changes through `window.harness`. Each change resolves once the DOM shows it. */
export class Harness {
  state: HarnessState;
  /** The messages of the errors that reached `onError`. */
  readonly errors: string[] = [];
  /** Whether the reader of the last source has cancelled it. */
  sourceCancelled = false;
  readonly #listeners = new Set<() => void>();
  readonly #commonProps: SharedProps;
  #source?: ReadableStreamDefaultController<string>;

  constructor(json: string | null | undefined) {
    const scene: Scene = JSON.parse(json ?? '{}');
    const { text, streaming, props, fixtures, messages = 1, plugins: names } = scene;
    this.#commonProps = {
      ...(fixtures && { tags: { 'user-card': { attributes: ['name'] } } }),
      ...(names && { plugins: names.map(createPlugin) }),
      ...props,
      onError: (error: unknown) => this.errors.push((error as Error).message),
    };
    this.state = {
      fixtures,
      messages: Array.from({ length: messages }, (_, id) => ({ id, props: { ...this.#commonProps, text, streaming } })),
    };
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** Tells the test that the page has hydrated. */
  expose(): () => void {
    window.harness = this;
    return () => Reflect.deleteProperty(window, 'harness');
  }

  set(props: SharedProps, id = 0): Promise<void> {
    const renew = this.state.fixtures === 'inline' ? cloneLiterals : <Value>(value: Value): Value => value;
    return this.#show(
      this.state.messages.map((message) =>
        message.id === id ? { id, props: renew({ ...message.props, ...props }) } : message,
      ),
    );
  }

  /** Gives the first message other plugins, by their names. */
  setPlugins(names: string[]): Promise<void> {
    return this.set({ plugins: names.map(createPlugin) });
  }

  /** Grows the first message to `text`, `step` characters at a time, and calls `onFrame` after each update. */
  async stream(text: string, { step = 5, end = true } = {}, onFrame?: (shown: string) => void): Promise<void> {
    const current = this.state.messages[0]?.props.text ?? '';
    let length = text.startsWith(current) ? current.length : 0;
    while (length < text.length) {
      length += step;
      const shown = text.slice(0, length);
      await this.set({ text: shown, streaming: true });
      onFrame?.(shown);
    }
    if (end) await this.set({ streaming: false });
  }

  /** Keeps the first `count` messages, and adds empty ones where there are fewer. */
  setMessages(count: number): Promise<void> {
    return this.#show(
      Array.from({ length: count }, (_, id) => this.state.messages[id] ?? { id, props: this.#commonProps }),
    );
  }

  /** Shows these messages in one update, as an app does when it opens a conversation. */
  showAll(messages: SharedProps[]): Promise<void> {
    return this.#show(messages.map((props, id) => ({ id, props: { ...this.#commonProps, ...props } })));
  }

  /** Gives the first message a new `source`, for `push` to write to. */
  openSource(): Promise<void> {
    this.sourceCancelled = false;
    const source = new ReadableStream<string>({
      start: (controller) => {
        this.#source = controller;
      },
      cancel: () => {
        this.sourceCancelled = true;
      },
    });
    return this.set({ source, text: undefined, streaming: undefined });
  }

  push(chunk: string): void {
    this.#source?.enqueue(chunk);
  }

  closeSource(failure?: string): void {
    if (failure) this.#source?.error(new Error(failure));
    else this.#source?.close();
  }

  /** The helpers that need no framework. */
  dom(): Promise<typeof import('@rillmark/core/dom')> {
    return import('@rillmark/core/dom');
  }

  reading(): Promise<typeof import('@rillmark/core/reading')> {
    return import('@rillmark/core/reading');
  }

  /** Adds the message `reference`, in which the DOM renderer follows the props of the first message. */
  async mountReference(): Promise<void> {
    const { mount } = await this.dom();
    const container = document.body.appendChild(document.createElement('article'));
    container.dataset.message = 'reference';
    const reference = mount(container, this.state.messages[0].props);
    this.subscribe(() => reference.update(this.state.messages[0].props));
  }

  /** The DOM of a message, without what differs between frameworks. */
  outline(id: number | 'reference' = 0): string {
    return outline(document.querySelector(`[data-message="${id}"] > .rillmark`) as Element);
  }

  #show(messages: Message[]): Promise<void> {
    this.state = { ...this.state, messages };
    for (const listener of this.#listeners) listener();
    return nextTask();
  }
}

function createPlugin(name: string): Plugin {
  const create = plugins[name];
  if (!create) throw new Error(`The test page has no plugin named "${name}".`);
  return create();
}

/** Gives each object and array prop a new identity, as writing it in a template does. */
function cloneLiterals(props: SharedProps): SharedProps {
  const clone = (value: unknown): unknown => {
    if (Array.isArray(value)) return [...value];
    return value?.constructor === Object ? { ...value } : value;
  };
  return Object.fromEntries(Object.entries(props).map(([name, value]) => [name, clone(value)]));
}

/** Every framework has updated the DOM by the next task. A timer would be slower, and would count as a leak. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
