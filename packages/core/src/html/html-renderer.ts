import { BLOCK_TAGS, isVoid } from '../nodes/tags.ts';
import { escapeHtml } from './escape.ts';
import { Renderer, type Token } from './renderer.ts';

/** Writes HTML, with a block to a line as in CommonMark's examples. */
export class HtmlRenderer extends Renderer {
  #html = '';
  /** The last start tag can still take attributes. */
  #inTag = false;
  #atLineStart = true;

  /** All that has been drawn since the last `reset`. */
  get html(): string {
    return this.#html;
  }

  open({ tag }: Token): void {
    if (BLOCK_TAGS.has(tag)) this.#endLine();
    this.#write(`<${tag}`);
    this.#inTag = true;
  }

  attr(key: string, value: string): void {
    this.#html += ` ${key}="${escapeHtml(value)}"`;
  }

  text(content: string): void {
    this.#write(escapeHtml(content));
  }

  close({ tag }: Token): void {
    if (tag === 'blockquote') this.#endLine();
    if (this.#inTag && isVoid(tag)) {
      this.#inTag = false;
      this.#write(' />');
    } else this.#write(`</${tag}>`);
    if (BLOCK_TAGS.has(tag) || tag === 'br') this.#endLine();
  }

  override raw(html: string, isBlock: boolean): void {
    if (isBlock) this.#endLine();
    this.#write(html);
    if (isBlock) this.#endLine();
  }

  override reset(): void {
    super.reset();
    this.#html = '';
    this.#inTag = false;
    this.#atLineStart = true;
  }

  #write(html: string): void {
    this.#html += this.#inTag ? `>${html}` : html;
    this.#inTag = this.#atLineStart = false;
  }

  #endLine(): void {
    if (!this.#atLineStart) this.#write('\n');
    this.#atLineStart = true;
  }
}
