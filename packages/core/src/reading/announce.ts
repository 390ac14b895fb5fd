import { type Container, contentOf, LINE, type Piece, piecesOf, UNREAD } from './page-text.ts';

/** The options of `announce`. */
export interface AnnounceOptions {
  /** Whether each sentence is spoken once it is whole, or the answer at its end. Default: `'sentence'`. */
  by?: 'sentence' | 'end' | undefined;
}

const FOOTNOTES = '[data-rm-footnotes]';
/** Code is named and not read out. Reasoning, citations and footnotes are there for a reader who goes to them. */
const UNSPOKEN = `${UNREAD}, pre, .rm-citation, [data-rm-reasoning], [data-rm-footnote], ${FOOTNOTES}`;
const BUSY = '.rillmark[aria-busy=true]';

const SENTENCE_END = /([.!?…؟।]["'”’)]*\s|[。！？][”’」』]*)/g;

/** A message is read this often at most, however fast it grows. */
const READ_MS = 250;
/** A screen reader has long taken a text by then. Left in the page, it would be met a second time. */
const KEPT_MS = 10_000;

/** Inline, since the region stands outside every message, and perhaps outside their stylesheet's shadow root. */
const HIDDEN = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';

function spokenText({ node, text }: Piece): string {
  return node instanceof Element && node.localName === 'pre' ? `${node.getAttribute('aria-label') ?? ''}\n` : text;
}

function sentencesOf(block: Element): string[] {
  let text = '';
  let line: Element | null | undefined;
  for (const piece of piecesOf(block, UNSPOKEN)) {
    const around = piece.node.parentElement?.closest(LINE);
    text += (around === line ? '' : '\n') + spokenText(piece);
    line = around;
  }
  const parts = text.replace(SENTENCE_END, '$1\n').split('\n');
  return parts.map((part) => part.trim()).filter(Boolean);
}

/** A source or a definition that comes late changes a sentence's marks, and leaves it the same sentence. */
function keyOf(sentence: string): string {
  return sentence.replace(/\[[^\]]*\]|[\s\p{P}]/gu, '');
}

/** The block of a message that holds a node. */
function blockOf(node: Node, message: Element): Element | undefined {
  if (node.parentNode === message) return node instanceof Element ? node : undefined;
  return node.parentNode ? blockOf(node.parentNode, message) : undefined;
}

/** It stands outside the container, whose children may be a framework's, but within a dialog, outside which all is inert. */
function createRegion(container: Container): HTMLElement {
  const element = container instanceof Element ? container : container.host;
  const region = element.ownerDocument.createElement('div');
  region.setAttribute('aria-live', 'polite');
  region.setAttribute('data-rm-ui', 'announcer');
  region.style.cssText = HIDDEN;
  (element.closest('dialog') ?? element.ownerDocument.body).append(region);
  return region;
}

/** Has a screen reader speak each answer that streams within an element. Returns its clean-up. */
export function announce(element: Container, { by = 'sentence' }: AnnounceOptions = {}): () => void {
  const container = contentOf(element);
  const region = createRegion(container);
  /** The messages that stream, each with the blocks that have changed since they were last read to their end. */
  const streaming = new Map<Element, Set<Element>>();
  const spoken = new WeakMap<Element, string[]>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  function speak(sentence: string): void {
    const line = region.appendChild(region.ownerDocument.createElement('div'));
    line.textContent = sentence;
    setTimeout(() => line.remove(), KEPT_MS);
  }

  /** Speaks the sentences that are new, or that stand in the place of others. The last of an open block is not whole. */
  function readBlock(block: Element, isOpen: boolean): void {
    const sentences = sentencesOf(block).slice(0, isOpen ? -1 : undefined);
    const before = spoken.get(block);
    sentences.filter((sentence, at) => keyOf(sentence) !== before?.[at]).forEach(speak);
    spoken.set(block, Object.assign(before ?? [], sentences.map(keyOf)));
  }

  function read(): void {
    timer = undefined;
    for (const [message, changed] of streaming) {
      const isBusy = message.isConnected && message.matches(BUSY);
      if (!isBusy) streaming.delete(message);
      else if (by === 'end') continue;
      for (const block of changed) {
        const isOpen = isBusy && (block.nextElementSibling?.matches(FOOTNOTES) ?? true);
        if (block.isConnected) readBlock(block, isOpen);
        if (!isOpen) changed.delete(block);
      }
    }
  }

  function followWithin(node: Node): void {
    if (!(node instanceof Element || node instanceof ShadowRoot)) return;
    const messages = node instanceof Element && node.matches(BUSY) ? [node] : node.querySelectorAll(BUSY);
    for (const message of messages) streaming.set(message, new Set(message.children));
  }

  function note({ target, addedNodes }: MutationRecord): void {
    const message = (target instanceof Element ? target : target.parentElement)?.closest('.rillmark');
    if (!message) return void addedNodes.forEach(followWithin);
    if (message.matches(BUSY) && !streaming.has(message)) streaming.set(message, new Set());
    for (const node of [target, ...addedNodes]) {
      const block = blockOf(node, message);
      if (block) streaming.get(message)?.add(block);
    }
  }

  const observer = new MutationObserver((records) => {
    records.forEach(note);
    if (streaming.size) timer ??= setTimeout(read, READ_MS);
  });
  followWithin(container);
  observer.observe(container, { subtree: true, childList: true, characterData: true, attributeFilter: ['aria-busy'] });
  return () => {
    observer.disconnect();
    clearTimeout(timer);
    region.remove();
  };
}
