import type { Root } from 'mdast';
import { type DomProps, type Mounted, mount } from '../dom/mount.ts';
import { addStyles } from '../widgets/shadow/add-styles.ts';
import { inheritScheme } from '../widgets/shadow/scheme.ts';
import { ATTRIBUTES, type ElementProps, PROP_NAMES, type PropName, readProp } from './props.ts';
import styles from './styles.css?inline';

/** A server has no elements, and must still be able to import this. */
const Base = (globalThis.customElements ? HTMLElement : Object) as typeof HTMLElement;

/** Turns attributes and properties into the props of `mount`, and its state into events. */
export class StreamMarkdown extends Base {
  static readonly observedAttributes: string[] = [...ATTRIBUTES.keys(), 'dir'];
  static readonly #shown = new Set<StreamMarkdown>();
  static #defaults: ElementProps = {};

  static {
    for (const name of PROP_NAMES) {
      Object.defineProperty(StreamMarkdown.prototype, name, {
        configurable: true,
        get(this: StreamMarkdown): unknown {
          return this.#props[name];
        },
        set(this: StreamMarkdown, value: unknown): void {
          this.#set(name, value);
        },
      });
    }
  }

  static setDefaults(props: ElementProps): void {
    StreamMarkdown.#defaults = { ...StreamMarkdown.#defaults, ...props };
    for (const element of StreamMarkdown.#shown) element.#schedule();
  }

  readonly #shadow = this.attachShadow({ mode: 'open' });
  readonly #props: Partial<Record<PropName, unknown>> = {};
  /** A source ends, and `smooth` catches up, with no change of props. */
  readonly #ends = new MutationObserver(() => this.#noticeEnd());
  #message: Mounted | undefined;
  #request: { src: string; response: Promise<Response>; stopping: AbortController } | undefined;
  #isStreaming = false;
  #isScheduled = false;

  connectedCallback(): void {
    // A property that was set before the element was defined hides the accessor.
    for (const name of PROP_NAMES.filter((each) => Object.hasOwn(this, each))) {
      const value = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      this.#set(name, value);
    }
    // On every connection, since the element may be in another tree or document now.
    addStyles(this.#shadow, styles);
    inheritScheme(this.#shadow);
    this.#schedule();
  }

  disconnectedCallback(): void {
    this.#schedule();
  }

  attributeChangedCallback(attribute: string, _before: string | null, text: string | null): void {
    const name = ATTRIBUTES.get(attribute);
    if (name) this.#set(name, text);
    else this.#schedule();
  }

  #set(name: PropName, given: unknown): void {
    try {
      this.#props[name] = readProp(name, given);
    } catch (error) {
      // A listener may be added right after the attribute.
      queueMicrotask(() => this.#report(error));
    }
    this.#schedule();
  }

  /** Props are set one by one, and a move is a removal and an insertion. Only the outcome is drawn. */
  #schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(() => {
      this.#isScheduled = false;
      try {
        if (this.isConnected) this.#draw();
        else this.#stop();
      } catch (error) {
        this.#report(error);
      }
    });
  }

  #draw(): void {
    const props = this.#mountProps();
    if (this.#message) this.#message.update(props);
    else {
      this.#message = mount(this.#shadow, props);
      this.#ends.observe(this.#root, { attributeFilter: ['aria-busy'] });
      StreamMarkdown.#shown.add(this);
    }
    this.#noticeEnd();
  }

  #stop(): void {
    // An answer that was cut off is fetched again if the element comes back.
    if (this.#isStreaming) this.#fetch(undefined);
    this.#isStreaming = false;
    this.#ends.disconnect();
    this.#message?.destroy();
    this.#message = undefined;
    StreamMarkdown.#shown.delete(this);
  }

  get #root(): Element {
    return this.#shadow.querySelector('.rillmark') as Element;
  }

  #mountProps(): DomProps {
    const entries = PROP_NAMES.map((name) => [name, this.#props[name] ?? StreamMarkdown.#defaults[name]]);
    const { src, fade, ...props }: ElementProps = Object.fromEntries(entries);
    this.#fetch(props.source || props.tree ? undefined : src);
    return {
      ...props,
      source: props.source ?? this.#request?.response,
      animate: fade,
      dir: (this.dir || undefined) as DomProps['dir'],
      onError: (error) => this.#report(error),
    };
  }

  /** Makes the request for `src` the only one, unless it is that already. */
  #fetch(src: string | undefined): void {
    if (src === this.#request?.src) return;
    // Firefox keeps the connection of a body that is merely cancelled.
    this.#request?.stopping.abort();
    const stopping = new AbortController();
    this.#request = src ? { src, stopping, response: fetch(src, { signal: stopping.signal }) } : undefined;
  }

  #noticeEnd(): void {
    const wasStreaming = this.#isStreaming;
    this.#isStreaming = this.#root.getAttribute('aria-busy') === 'true';
    if (!wasStreaming || this.#isStreaming) return;
    const detail: { tree: Root } = { tree: (this.#message as Mounted).tree };
    // After an error that ended the stream, which is on its way.
    queueMicrotask(() => this.dispatchEvent(new CustomEvent('end', { detail })));
  }

  #report(error: unknown): void {
    const message = error instanceof Error ? error.message : String(error);
    if (this.dispatchEvent(new ErrorEvent('error', { error, message, cancelable: true }))) console.error(error);
  }
}
