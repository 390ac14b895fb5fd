import type { Root } from 'mdast';
import type { FollowedSource } from '../source/follow.ts';
import { h } from '../view/model/create.ts';
import type { Attributes, ComponentView, ElementView } from '../view/model/types.ts';
import type { Host } from '../view/viewer.ts';
import { guessHeight, guessTextHeight } from '../widgets/offscreen/guess.ts';
import { WAITING } from '../widgets/offscreen/marks.ts';
import { rootBehaviour } from '../widgets/root.ts';
import { hasComponents } from './components.ts';
import { Input } from './input.ts';
import { LiveViewer } from './live-viewer.ts';
import type { StreamMarkdownProps } from './props.ts';
import { copyLiteral, isSameLiteral } from './same.ts';
import { canWait, Wait } from './waiting.ts';

type Key = keyof StreamMarkdownProps;

/** A change in one of these reads the text again. */
const PARSER_PROPS: Key[] = ['dialect', 'habits', 'html', 'breaks', 'math', 'tags', 'maxLength'];

/** A change in one of these builds the views again. Their shape stays, so an adapter can keep its nodes. */
const VIEW_PROPS: Key[] = [
  'components',
  'renderers',
  'icons',
  'plugins',
  'controls',
  'labels',
  'dir',
  'idPrefix',
  'imageOrigins',
];

/** A change in one of these touches the root element only. */
const ROOT_PROPS: Key[] = ['confirmLinks', 'caret', 'animate'];

function parsedWith({ plugins }: StreamMarkdownProps): unknown {
  return plugins?.map((plugin) => ({ ...plugin, viewOptions: 0 }));
}

function rootAttributes(props: StreamMarkdownProps, isPending: boolean, height: number | false): Attributes {
  return {
    class: props.class ? `rillmark ${props.class}` : 'rillmark',
    'aria-busy': String(isPending),
    dir: props.dir === 'auto' ? undefined : props.dir,
    'data-rm-caret': !!props.caret && isPending,
    'data-rm-height': height,
  };
}

/** All the state of one `<StreamMarkdown>`. An adapter passes it the props, and shows the view that it gives. */
export class Controller<Component = unknown> {
  readonly #id: string;
  readonly #input = new Input(
    (error) => this.report(error),
    () => this.#refresh?.(),
  );
  /** The components that are mounted, by group and name. */
  readonly #components = new Map<string, Component | undefined>();
  #props: StreamMarkdownProps<Component> = {};
  #viewer: LiveViewer | undefined;
  #isPlain = true;
  #checkedUrl: StreamMarkdownProps['url'];
  #mount: ElementView['mount'];
  #view: ElementView | undefined;
  #refresh: (() => void) | undefined;
  #subscribed: FollowedSource | undefined;
  #unsubscribe: (() => void) | undefined;
  /** Once a message has been drawn, it never waits again. */
  #mayWait: boolean;
  #wait: Wait | undefined;

  /**
   * `id` is the framework's, which is distinct on a page and equal on server and client. `lazy` applies only to a
   * message that `startsInBrowser`: one that no server has drawn.
   */
  constructor(id: string, startsInBrowser = false) {
    this.#id = id;
    this.#mayWait = startsInBrowser;
  }

  /** The tree of the last `update`. Asking for it parses a message that waits. */
  get tree(): Root {
    return this.#wait ? this.#input.read(this.#props, false) : this.#input.tree;
  }

  /** Whether no `update` has had a component of the user's. Until one has, no view holds an override. */
  get isPlain(): boolean {
    return this.#isPlain;
  }

  /**
   * The view for these props: the same object until something changes. In a render that `mayBeDiscarded`, no source is
   * started or cancelled: `connect` again when one with another source has been shown.
   */
  update(given: StreamMarkdownProps<Component>, mayBeDiscarded = false): ElementView {
    const before = this.#props;
    const props = { ...given };
    if (props.html === 'trusted') props.html = 'safe';
    // A framework's reactive object changes in place. A copy shows that, and reading it subscribes the render.
    props.labels &&= copyLiteral(props.labels);
    props.controls &&= copyLiteral(props.controls);
    this.#props = props;
    const hasChanged = (key: Key): boolean => !isSameLiteral(before[key], props[key]);

    const readsAgain = PARSER_PROPS.some(hasChanged) || !isSameLiteral(parsedWith(before), parsedWith(props));
    if (readsAgain) this.#input.restart();
    this.#mayWait &&= canWait(props);
    if (this.#mayWait) return this.#waitingView(props.text as string, before);
    this.#wait = undefined;

    const keepsUrls = this.#keepsUrls(before, props);
    if (!this.#viewer || readsAgain || !keepsUrls || VIEW_PROPS.some(hasChanged)) {
      this.#viewer = new LiveViewer(this.#createHost());
      this.#isPlain &&= !hasComponents(props);
      this.#view = undefined;
    }

    const shown = this.tree;
    const tree = this.#input.read(props, !!this.#refresh);
    const height = guessHeight(tree);
    // The height that a browser remembers is that of the last text, so a root that gets another one starts anew.
    const isReplaced = height && !shown.pending && height !== guessHeight(shown);
    if (!this.#mount || isReplaced || ROOT_PROPS.some(hasChanged)) {
      this.#mount = rootBehaviour(this.#createHost());
      this.#view = undefined;
    }

    const { followed } = this.#input;
    const sourceFailed = props.source && !props.tree && !followed;
    // Subscribing starts a read, which is no business of a render.
    if (this.#refresh && followed !== this.#subscribed && (sourceFailed || !mayBeDiscarded)) {
      queueMicrotask(() => this.#subscribe());
    }
    if (!this.#view || tree !== shown || props.class !== before.class) {
      const attrs = rootAttributes(props, !!tree.pending, height);
      this.#view = h('div', attrs, this.#viewer.document(tree), { mount: this.#mount });
    }
    return this.#view;
  }

  /** Call it after mounting. `refresh` asks for another `update`. After its clean-up, it may be called again. */
  connect(refresh: () => void): () => void {
    this.#refresh = refresh;
    this.#subscribe();
    // A component that was hidden while `smooth` held text back may come back without a render.
    if (this.#props.smooth && this.#input.tree.pending) refresh();
    const stopWaiting = this.#wait?.start(this.#createHost().id, () => {
      this.#mayWait = false;
      refresh();
    });
    return () => {
      stopWaiting?.();
      this.#input.pause();
      this.#refresh = undefined;
      this.#subscribe();
    };
  }

  /** The user's component for a view, from the latest props. One that is written inline is new in every render. */
  latest({ group, name }: ComponentView): Component | undefined {
    return (this.#props[group] as Record<string, Component> | undefined)?.[name];
  }

  /** The component to mount for a view. One that is written inline stays the same while its source text does. */
  component(view: ComponentView): Component | undefined {
    const key = `${view.group} ${view.name}`;
    const latest = this.latest(view);
    if (!isSameLiteral(this.#components.get(key), latest)) this.#components.set(key, latest);
    return this.#components.get(key);
  }

  /** Hands an error to `onError`, after the render that met it. */
  report(error: unknown): void {
    queueMicrotask(() => (this.#props.onError ?? console.error)(error));
  }

  #waitingView(text: string, before: StreamMarkdownProps): ElementView {
    const props = this.#props;
    this.#wait ??= new Wait();
    if (!this.#view || text !== before.text || props.class !== before.class) {
      const attrs = { ...rootAttributes(props, false, guessTextHeight(text)), [WAITING]: true };
      this.#view = h('div', attrs, [text], { mount: this.#wait.mount });
    }
    return this.#view;
  }

  /** Whether the links that are shown still have the addresses that `url` gives. */
  #keepsUrls(before: StreamMarkdownProps, props: StreamMarkdownProps): boolean {
    const checked = this.#checkedUrl;
    const { url } = props;
    if (url === checked) return true;
    // An inline function is new with every chunk, so finished links ask the latest one only when the text rests.
    const isStreaming = props.tree ? props.tree.pending : props.streaming;
    const hasChunk = props.tree ? props.tree !== before.tree : props.text !== before.text;
    if (isStreaming && hasChunk === (url !== before.url) && isSameLiteral(url, checked)) return true;
    this.#checkedUrl = url;
    return !!checked && !!this.#viewer?.hasSameUrls();
  }

  #createHost(): Host {
    const latest = (): StreamMarkdownProps => this.#props;
    return {
      id: this.#props.idPrefix ?? `rm-${this.#id}-`,
      get options() {
        return latest();
      },
      report: (error) => this.report(error),
    };
  }

  #subscribe(): void {
    const wanted = this.#refresh && this.#input.followed;
    if (wanted === this.#subscribed) return;
    this.#unsubscribe?.();
    this.#subscribed = wanted;
    this.#unsubscribe = wanted?.subscribe(() => this.#refresh?.());
    // Another component may have read from the same source since the last render.
    if (wanted?.chunks.length || wanted?.done) this.#refresh?.();
  }
}
