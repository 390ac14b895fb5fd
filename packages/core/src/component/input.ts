import type { Root } from 'mdast';
import { EditableDocument } from '../parser/editable-document.ts';
import type { Source } from '../source/body.ts';
import { type FollowedSource, followSource } from '../source/follow.ts';
import { notAStream } from '../source/reading.ts';
import type { Options } from '../view/model/types.ts';
import { once } from '../widgets/on-demand.ts';
import type { Pacer } from '../widgets/pacer.ts';
import type { StreamMarkdownProps } from './props.ts';

type Text = string | null | undefined;

let pacing: typeof import('../widgets/pacer.ts') | undefined;

/** Until it has loaded, `smooth` text shows as it comes. */
const loadPacing = /* @__PURE__ */ once(async () => {
  pacing = await import('../widgets/pacer.ts');
});

/** Turns a component's `tree`, `source` or `text` into a tree. Bad input is reported once, and leaves what is shown. */
export class Input {
  tree: Root = { type: 'root', children: [] };
  /** The source that is being shown. Its reading starts when somebody subscribes. */
  followed: FollowedSource | undefined;
  readonly #report: (error: unknown) => void;
  readonly #refresh: () => void;
  #pacer: Pacer | undefined;
  #document: EditableDocument | undefined;
  #source: Source | undefined;
  /** How many of the source's chunks have been read, and the end of them that `smooth` still holds back. */
  #written = 0;
  #waiting = '';
  #text: unknown;
  #streaming: boolean | undefined;
  #failed = false;

  /** `refresh` asks for another `read`, when `smooth` lets more text through. */
  constructor(report: (error: unknown) => void, refresh: () => void) {
    this.#report = report;
    this.#refresh = refresh;
  }

  /** Makes the next `read` start from the first character. */
  restart(): void {
    this.#document = this.#streaming = undefined;
    this.#written = 0;
    this.#waiting = '';
    this.pause();
  }

  /** Stops the timer of `smooth`, until the next `read`. */
  pause(): void {
    this.#pacer?.reset();
  }

  /** Only a component that is in a page may be smooth: its first text is history. */
  read(props: StreamMarkdownProps, isInPage: boolean): Root {
    const { tree, text, streaming } = props;
    if (props.smooth) this.#pacer ??= pacing ? new pacing.Pacer(this.#refresh) : void loadPacing();
    const pacer = props.smooth && isInPage && this.#pacer?.isWanted ? this.#pacer : undefined;
    const source = (!tree && props.source) || undefined;
    try {
      if (source !== this.#source) this.#follow(source);
      if (tree) this.#accept(tree);
      else if (!source) this.#set(...this.#pace(text, !!streaming, pacer), props);
      else if (this.followed) this.#catchUp(this.followed, pacer, props);
    } catch (error) {
      this.pause();
      if (!this.#failed) this.#report(error);
      this.#failed = true;
      // No more of this source can be shown, and no more of this text is to come.
      if (source || !streaming) this.#finish();
      if (source) this.followed = undefined;
    }
    return this.tree;
  }

  #createDocument(options: Options): EditableDocument {
    return new EditableDocument({ ...options, onError: this.#report });
  }

  #follow(source: Source | undefined): void {
    this.restart();
    this.#source = source;
    this.#failed = false;
    this.followed = undefined;
    if (source && typeof source !== 'object') throw notAStream(source);
    this.followed = source && followSource(source);
  }

  #accept(tree: Root): void {
    if (tree.type !== 'root') throw new TypeError('tree must be an mdast root');
    this.restart();
    this.tree = tree;
    this.#failed = false;
  }

  /** The start of the text that is due. Text that replaces what is shown, or never streamed, is due at once. */
  #pace(text: Text, streaming: boolean, pacer: Pacer | undefined): [text: Text, streaming: boolean] {
    const shown = this.#text ?? '';
    const mayGrow = pacer && this.#document && (streaming || this.#streaming);
    if (mayGrow && typeof text === 'string' && typeof shown === 'string' && text.slice(0, shown.length) === shown) {
      const end = shown.length + pacer.take(text.slice(shown.length));
      return [text.slice(0, end), streaming || end < text.length];
    }
    this.pause();
    return [text, streaming];
  }

  #set(text: Text, streaming: boolean, options: Options): void {
    if (text === this.#text && streaming === this.#streaming) return;
    this.#text = text;
    this.#streaming = streaming;
    const document = this.#document ?? this.#createDocument(options);
    document.set(text, streaming);
    this.#document = document;
    this.tree = document.snapshot();
    this.#failed = false;
  }

  #catchUp({ chunks, done: hasEnded, error }: FollowedSource, pacer: Pacer | undefined, options: Options): void {
    if (this.#streaming === false) return;
    const isPaced = pacer && this.#document;
    this.#document ??= this.#createDocument(options);
    if (isPaced) while (this.#written < chunks.length) this.#waiting += chunks[this.#written++];
    const due = isPaced ? pacer.take(this.#waiting) : this.#waiting.length;
    if (due) this.#document.write(this.#waiting.slice(0, due));
    this.#waiting = this.#waiting.slice(due);
    while (this.#written < chunks.length) this.#document.write(chunks[this.#written++]);
    const done = hasEnded && !this.#waiting;
    this.#streaming = !done;
    if (done) this.#document.end();
    this.tree = this.#document.snapshot();
    if (done && error !== undefined && !this.#failed) {
      this.#failed = true;
      this.#report(error);
    }
  }

  #finish(): void {
    this.#document?.end();
    this.tree = this.#document?.snapshot() ?? this.tree;
  }
}
