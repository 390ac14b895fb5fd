import type { Root } from 'mdast';
import { Renderer } from '../html/renderer.ts';
import { childrenOf, itemAt, runLength } from '../nodes/run.ts';
import { EditableDocument } from '../parser/editable-document.ts';
import { rawHtml } from '../parser/raw-html.ts';
import { SettledBlocks } from '../parser/settled-blocks.ts';
import type { Options, RenderOptions } from '../view/model/types.ts';

/** Parses Markdown as it arrives. A snapshot shares every finished node with the one before it. */
export class StreamParser {
  private readonly options: RenderOptions;
  private readonly renderer: Renderer | undefined;
  private readonly listeners = new Set<() => void>();
  /** Vue's `ref` wraps all that is not sealed in proxies, through which private fields cannot be read. */
  private document: EditableDocument;
  private settled: SettledBlocks;
  /** How many top-level blocks the renderer has been given, and of which revision of the text. */
  private drawn = 0;
  private revision = 0;

  constructor(options?: Options);
  /** The renderer gets each top-level block once, when nothing can change it. An edit resets it. */
  constructor(renderer: Renderer, options?: RenderOptions);
  constructor(first?: Renderer | Options, second?: RenderOptions) {
    const rendering = first instanceof Renderer;
    this.renderer = rendering ? first : undefined;
    this.options = (rendering ? second : first) ?? {};
    this.document = Object.seal(new EditableDocument(this.options, rawHtml)) as EditableDocument;
    this.settled = Object.seal(new SettledBlocks(this.document)) as SettledBlocks;
  }

  /** Adds a chunk. After `end`, the stream goes on. */
  write(chunk: string | null | undefined): void {
    if (this.document.write(chunk)) this.changed();
  }

  /** Sets the whole text so far. Only what follows the first difference is read again. */
  set(text: string | null | undefined, streaming = true): void {
    if (this.document.set(text, streaming)) this.changed();
  }

  /** Finishes the text: from here on, nothing is recovered or held back. */
  end(): void {
    if (this.document.end()) this.changed();
  }

  /** Forgets the text. Listeners stay. */
  reset(): void {
    this.document = Object.seal(new EditableDocument(this.options, rawHtml)) as EditableDocument;
    this.revision = -1;
    this.changed();
  }

  /** The tree of the text so far: the same object until something changes. Treat it as frozen. */
  snapshot(): Root {
    return this.document.snapshot();
  }

  /** Calls `listener` after each change. Answers the function that unsubscribes. */
  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  private changed(): void {
    if (this.renderer) this.draw(this.renderer);
    for (const listener of this.listeners) listener();
  }

  private draw(renderer: Renderer): void {
    const { document } = this;
    if (this.revision !== document.revision) {
      this.revision = document.revision;
      this.drawn = 0;
      this.settled = Object.seal(new SettledBlocks(document)) as SettledBlocks;
      renderer.reset();
    }
    const blocks = childrenOf(document.snapshot());
    const count = document.ended ? runLength(blocks) : this.settled.count();
    const limit = document.ended ? Number.POSITIVE_INFINITY : this.settled.firstAwaiting();
    while (this.drawn < count) {
      const block = itemAt(blocks, this.drawn);
      if ((block.position?.end.offset ?? Number.MAX_VALUE) > limit) break;
      this.drawn++;
      renderer.append(block, this.options);
    }
    if (document.ended) renderer.finish();
  }
}
