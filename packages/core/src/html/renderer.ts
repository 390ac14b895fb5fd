import type { Nodes, Root, RootContent } from 'mdast';
import { RAW } from '../view/blocks.ts';
import type { RenderOptions, View } from '../view/model/types.ts';
import { guardViews } from '../view/policy/guard.ts';
import { asText, gather } from '../view/text.ts';
import { Viewer } from '../view/viewer.ts';

/** An element that opens or closes. */
export interface Token {
  /** Its HTML name. */
  tag: string;
  /** The node that it shows, or is a part of. */
  node: Nodes;
}

/** GFM's tag filter. */
const DISALLOWED_TAG = /<(?=\/?(title|textarea|style|xmp|iframe|noembed|noframes|script|plaintext)([\s/>]|$))/gi;

const NO_OPTIONS: RenderOptions = {};

/** An FNV-1a hash of the blocks' words and addresses: equal for equal trees, and distinct between messages. */
function idPrefixOf(root: Root): string {
  const text = gather(root, ({ value, url }) => `${asText(value ?? url) ?? ''} `);
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
  return `rm-${(hash >>> 0).toString(36)}-`;
}

/**
 * Receives a document as a series of calls: `open`, then each `attr`, then the content, then `close`.
 * The allow-list and the URL policy have been applied, but nothing has been escaped.
 */
export abstract class Renderer {
  #options = NO_OPTIONS;
  #viewer: Viewer | undefined;
  /** Blocks that wait for the end: footnotes, and all from the first block whose ids depend on the rest. */
  #held: RootContent[] = [];
  #id: string | undefined;
  #lacksId = false;

  abstract open(token: Token): void;
  abstract close(token: Token): void;
  abstract text(content: string): void;
  /** An attribute of the element that has just opened. One with no value is given as an empty string. */
  abstract attr(key: string, value: string): void;

  /** HTML as it was typed, with `html: 'trusted'` only. By default it is text. */
  raw(html: string, _isBlock: boolean): void {
    this.text(html);
  }

  /** Starts again. An override should call this too. */
  reset(): void {
    this.#held = [];
  }

  /** Resets, and draws a whole tree. */
  render(root: Root, options?: RenderOptions): void {
    this.#held = [];
    this.reset();
    if (Array.isArray(root.children)) for (const block of root.children) this.append(block, options);
    this.finish();
  }

  /** Draws one finished top-level block. */
  append(block: RootContent, options: RenderOptions = NO_OPTIONS): void {
    if (options !== this.#options) this.#viewer = undefined;
    this.#options = options;
    this.#viewer ??= this.#createViewer();
    this.#lacksId = false;
    const view = this.#held.length || block?.type === 'footnoteDefinition' ? undefined : this.#viewer.view(block);
    if (view === undefined || this.#lacksId) this.#held.push(block);
    else this.#draw(view, block);
  }

  /** Draws what had to wait for the last block. */
  finish(): void {
    if (!this.#viewer || !this.#held.length) return;
    const root: Root = { type: 'root', children: this.#held };
    this.#held = [];
    this.#id = idPrefixOf(root);
    for (const view of this.#viewer.document(root)) this.#draw(view, root);
    this.#id = undefined;
  }

  #createViewer(): Viewer {
    const options = this.#options;
    const id = (): string => {
      const prefix = options.idPrefix ?? this.#id;
      this.#lacksId = prefix === undefined;
      return prefix ?? 'rm-';
    };
    const host = {
      options,
      get id() {
        return id();
      },
      report: options.onError ?? console.error,
    };
    // Trusted HTML may hold anything, and so may a plugin's view around it.
    const layers = (options.plugins ?? []).map(({ views = {} }) =>
      options.html === 'trusted' ? views : guardViews(views),
    );
    return new Viewer(host, layers);
  }

  #draw(view: View, node: Nodes): void {
    if (typeof view === 'string') {
      if (view) this.text(view);
    } else if (view.kind === 'live') this.#draw(view.widget(() => {}).render(view.props), node);
    else if (view.kind === 'component') this.#draw(view.fallback, node);
    else if (view.kind === 'fragment') for (const child of view.children) this.#draw(child, node);
    else if (view.tag === RAW) {
      const html = view.children[0] as string;
      this.raw(
        this.#options.dialect === 'commonmark' ? html : html.replace(DISALLOWED_TAG, '&lt;'),
        !!view.attrs.block,
      );
    } else {
      const token = { tag: view.tag, node: view.node ?? node };
      this.open(token);
      for (const key in view.attrs) {
        const value = view.attrs[key];
        if (value !== false && value !== undefined) this.attr(key, value === true ? '' : String(value));
      }
      for (const child of view.children) this.#draw(child, token.node);
      this.close(token);
    }
  }
}
