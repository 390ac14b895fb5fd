import { type Container, LINE, type Piece, piecesOf, UNREAD } from './page-text.ts';

/** The options of `announce`. */
export interface AnnounceOptions {
  /** Whether each sentence is spoken once it is whole, or the answer at its end. Default: `'sentence'`. */
  by?: 'sentence' | 'end' | undefined;
}

/** Code is named and not read out. Reasoning, citations and footnotes are there for a reader who goes to them. */
const UNSPOKEN = `${UNREAD}, pre, .rm-citation, [data-rm-reasoning], [data-rm-footnote], [data-rm-footnotes]`;
const BUSY = '.rillmark[aria-busy=true]';

const SENTENCE_END = /([.!?…؟।]["'”’)]*\s|[。！？])/g;

/** A message is read this often at most, however fast it grows. */
const READ_MS = 250;
/** A screen reader has long taken a text by then. Left in the page, it would be met a second time. */
const KEPT_MS = 10_000;

/** Inline, since the region stands outside every message, and perhaps outside their stylesheet's shadow root. */
const HIDDEN = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';

/** How far a message has been spoken. Sentences are counted, since a late source or definition changes their length. */
interface Progress {
  block: number;
  sentences: number;
  /** The length of the text when it ended. */
  length: number;
}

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

/** The sentences that have become whole. While a message is busy, its last one is not. */
function takeSentences(message: Element, progress: Progress, isBusy: boolean): string[] {
  const blocks = Array.from(message.children).filter((block) => !block.matches('[data-rm-footnotes]'));
  const taken: string[] = [];
  for (; progress.block < blocks.length; progress.block++) {
    const isLast = progress.block === blocks.length - 1;
    const sentences = sentencesOf(blocks[progress.block]);
    const fresh = sentences.slice(progress.sentences, isLast && isBusy ? -1 : undefined);
    taken.push(...fresh);
    progress.sentences = isLast ? progress.sentences + fresh.length : 0;
    if (isLast) break;
  }
  return taken;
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

/** Has a screen reader speak each answer that streams within `container`. Returns its clean-up. */
export function announce(container: Container, { by = 'sentence' }: AnnounceOptions = {}): () => void {
  const region = createRegion(container);
  const progresses = new WeakMap<Element, Progress>();
  const streaming = new Set<Element>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  function speak(sentences: string[]): void {
    for (const sentence of sentences) {
      const line = region.appendChild(region.ownerDocument.createElement('div'));
      line.textContent = sentence;
      setTimeout(() => line.remove(), KEPT_MS);
    }
  }

  function read(): void {
    timer = undefined;
    for (const message of streaming) {
      const progress = progresses.get(message) as Progress;
      const isBusy = message.matches(BUSY);
      if (message.isConnected && (!isBusy || by === 'sentence')) speak(takeSentences(message, progress, isBusy));
      if (isBusy && message.isConnected) continue;
      progress.length = message.textContent.length;
      streaming.delete(message);
    }
  }

  function follow(message: Element | null | undefined): void {
    if (!message || streaming.has(message)) return;
    streaming.add(message);
    // An answer that is continued goes on from its end. A shorter one has taken its place.
    const goesOn = message.textContent.length >= (progresses.get(message)?.length ?? Infinity);
    if (!goesOn) progresses.set(message, { block: 0, sentences: 0, length: 0 });
  }

  function followWithin(node: Node): void {
    if (node instanceof Element) follow(node.closest(BUSY));
    if (node instanceof Element || node instanceof ShadowRoot) node.querySelectorAll(BUSY).forEach(follow);
  }

  const observer = new MutationObserver((records) => {
    for (const { type, target, addedNodes } of records) {
      if (type === 'attributes') followWithin(target);
      addedNodes.forEach(followWithin);
    }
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
