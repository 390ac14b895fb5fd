import type { UIMessage } from '@ai-sdk/react';
import { createElement, memo, type ReactNode } from 'react';
import { createRoot, type Root } from 'react-dom/client';
import type { Chat, Client, Setup } from './clients.ts';
import { withFrame } from './frames.ts';

type Message = { id: string };

/** A conversation so far, and the response to its next message. */
export interface Scene {
  history: (UIMessage & { parentId?: string })[];
  /** The events before the first delta. */
  opening: string;
  /** The deltas' events, as the network hands them over. */
  reads: string[];
  closing: string;
}

export interface Played {
  /** How often a row was rendered while the deltas came. */
  rowsRendered: number;
  requestBytes: number;
}

export interface Outcome {
  /** What the last message held after the last delta, and once the reply had ended. */
  texts: string[];
  rows: number;
  error?: string;
}

/** How many frames a hook gets to load its history, to send, or to catch up. */
const SETTLING_FRAMES = 5;

const encoder = new TextEncoder();

async function settle(): Promise<void> {
  for (let frame = 0; frame < SETTLING_FRAMES; frame++) await withFrame();
}

/** A hook in a list of memoised rows, with a `fetch` that plays a scene. */
class Conversation {
  readonly #client: Client<Message>;
  readonly #element = Object.assign(document.createElement('main'), { hidden: true });
  readonly #root: Root = createRoot(document.body.appendChild(this.#element));
  readonly #response: { opening: Uint8Array; reads: Uint8Array[]; closing: Uint8Array };
  readonly #texts: string[] = [];
  #chat!: Chat<Message>;
  #network!: ReadableStreamDefaultController<Uint8Array>;
  #requestBody = '';
  #rowsRendered = 0;

  constructor(client: Client<Message>, { history, opening, reads, closing }: Scene) {
    this.#client = client;
    this.#response = {
      opening: encoder.encode(opening),
      reads: reads.map((read) => encoder.encode(read)),
      closing: encoder.encode(closing),
    };
    const setup: Setup = {
      history,
      fetch: async (_, init) =>
        init?.body
          ? this.#answer(String(init.body))
          : Response.json({ messages: history, headId: history.at(-1)?.id, isWhole: true }),
    };
    const Row = memo(({ message }: { message: Message }) => {
      this.#rowsRendered++;
      return createElement('p', null, String(client.label(message)));
    });
    const List = (): ReactNode => {
      this.#chat = client.useChat(setup);
      return this.#chat.messages.map((message) => createElement(Row, { key: message.id, message }));
    };
    this.#root.render(createElement(List));
  }

  async play(): Promise<Played> {
    const { opening, reads, closing } = this.#response;
    const ended = this.#chat.send('And then?');
    await settle();
    await withFrame(() => this.#network.enqueue(opening));
    await settle();
    const before = this.#rowsRendered;
    for (const read of reads) await withFrame(() => this.#network.enqueue(read));
    await settle();
    const rowsRendered = this.#rowsRendered - before;
    this.#noteText();
    this.#network.enqueue(closing);
    this.#network.close();
    await ended;
    await settle();
    return { rowsRendered, requestBytes: encoder.encode(this.#requestBody).length };
  }

  close(): Outcome {
    this.#noteText();
    const outcome = { texts: this.#texts, rows: this.#element.childElementCount, error: this.#chat.error?.message };
    this.#root.unmount();
    this.#element.remove();
    return outcome;
  }

  #answer(requestBody: string): Response {
    this.#requestBody = requestBody;
    const body = new ReadableStream<Uint8Array>({
      start: (network) => {
        this.#network = network;
      },
    });
    return new Response(body, { headers: { 'content-type': 'text/event-stream' } });
  }

  #noteText(): void {
    const { messages } = this.#chat;
    this.#texts.push(this.#client.read(messages[messages.length - 1]));
  }
}

let conversation: Conversation;

/** Mounts a hook, and lets it load the scene's history. */
export function open(client: Client<Message>, scene: Scene): Promise<void> {
  conversation = new Conversation(client, scene);
  return settle();
}

/** Sends a message, and feeds its reply to the hook. */
export function play(): Promise<Played> {
  return conversation.play();
}

export function close(): Outcome {
  return conversation.close();
}
