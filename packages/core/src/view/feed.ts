import type { Root } from 'mdast';
import type { Options } from '../options.ts';
import { type FollowedSource, followSource } from '../source/follow.ts';
import { Document } from '../stream/document.ts';
import type { Source, StreamMarkdownProps } from './props.ts';

/** Turns a component's `tree`, `source` or `text` into a tree. Bad input is reported once, and leaves what is shown. */
export class Feed {
  tree: Root = { type: 'root', children: [] };
  /** The source that is being shown. Its reading starts when somebody subscribes. */
  followed: FollowedSource | undefined;
  readonly #report: (error: unknown) => void;
  #document: Document | undefined;
  #source: Source | undefined;
  /** The chunks of the source that the document has been given. */
  #written = 0;
  #text: unknown;
  #streaming: boolean | undefined;
  #failed = false;

  constructor(report: (error: unknown) => void) {
    this.#report = report;
  }

  /** Makes the next `read` start from the first character. */
  restart(): void {
    this.#document = this.#streaming = undefined;
    this.#written = 0;
  }

  read(props: StreamMarkdownProps): Root {
    const { tree, text, streaming } = props;
    const source = (!tree && props.source) || undefined;
    try {
      if (source !== this.#source) this.#follow(source);
      if (tree) this.#accept(tree);
      else if (!source) this.#set(text, !!streaming, props);
      else if (this.followed) this.#catchUp(this.followed, props);
    } catch (error) {
      if (!this.#failed) this.#report(error);
      this.#failed = true;
      // No more of this source can be shown, and no more of this text is to come.
      if (source || !streaming) this.#finish();
      if (source) this.followed = undefined;
    }
    return this.tree;
  }

  #follow(source: Source | undefined): void {
    this.restart();
    this.#source = source;
    this.#failed = false;
    this.followed = undefined;
    if (source && typeof source !== 'object') throw new TypeError(`source must be a stream, not a ${typeof source}`);
    this.followed = source && followSource(source);
  }

  #accept(tree: Root): void {
    if (tree.type !== 'root') throw new TypeError('tree must be an mdast root');
    this.restart();
    this.tree = tree;
    this.#failed = false;
  }

  #set(text: string | null | undefined, streaming: boolean, options: Options): void {
    if (text === this.#text && streaming === this.#streaming) return;
    this.#text = text;
    this.#streaming = streaming;
    const document = this.#document ?? new Document(options);
    document.set(text, streaming);
    this.#document = document;
    this.tree = document.snapshot();
    this.#failed = false;
  }

  #catchUp({ chunks, done, error }: FollowedSource, options: Options): void {
    if (this.#streaming === false) return;
    this.#document ??= new Document(options);
    while (this.#written < chunks.length) this.#document.write(chunks[this.#written++]);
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
