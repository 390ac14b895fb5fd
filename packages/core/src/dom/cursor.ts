import { patchAttributes } from '../component/native.ts';
import type { Attributes, ElementView } from '../view/model/types.ts';

const ELEMENT_NODE = 1;
const TEXT_NODE = 3;
const COMMENT_NODE = 8;

function hasAttributes(element: Element, attrs: Attributes): boolean {
  for (const name in attrs) {
    const value = attrs[name];
    if (value === false || value === undefined) continue;
    if (element.getAttribute(name) !== (value === true ? '' : String(value))) return false;
  }
  return true;
}

/** Where the next node goes. A node that a server has already put there is taken over, if it is the right one. */
export class Cursor {
  readonly #parent: Node;
  readonly #document: Document;
  /** The first of the server's nodes that has not been taken over. */
  #next: ChildNode | null;

  constructor(parent: Node, document: Document, next: ChildNode | null) {
    this.#parent = parent;
    this.#document = document;
    this.#next = next;
  }

  text(content: string): Text {
    const served = content && this.#next ? (this.#served(TEXT_NODE) as Text | undefined) : undefined;
    if (!served?.data.startsWith(content)) return this.#insert(this.#document.createTextNode(content));
    // HTML joins the texts that stand side by side.
    this.#next = served.length > content.length ? served.splitText(content.length) : served.nextSibling;
    return served;
  }

  /** The element, and the cursor for its children. */
  element({ tag, attrs }: ElementView, namespace: string | undefined): { node: Element; inside: Cursor } {
    let node = (this.#next && this.#served(ELEMENT_NODE)) as Element | undefined;
    if (node?.localName === tag && hasAttributes(node, attrs)) {
      this.#next = node.nextSibling;
      return { node, inside: new Cursor(node, this.#document, node.firstChild) };
    }
    node = namespace ? this.#document.createElementNS(namespace, tag) : this.#document.createElement(tag);
    patchAttributes(node, {}, attrs);
    return { node: this.#insert(node), inside: new Cursor(node, this.#document, null) };
  }

  /** Removes what is left of the server's nodes. */
  close(): void {
    for (let node = this.#next; node; node = this.#next) {
      this.#next = node.nextSibling;
      node.remove();
    }
  }

  /** The server's next node, if it is of this type. Frameworks leave comments as markers. */
  #served(type: number): Node | undefined {
    while (this.#next?.nodeType === COMMENT_NODE) this.#next = this.#next.nextSibling;
    return this.#next?.nodeType === type ? this.#next : undefined;
  }

  #insert<Inserted extends Node>(node: Inserted): Inserted {
    return this.#parent.insertBefore(node, this.#next);
  }
}
