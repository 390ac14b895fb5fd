import type { IncomingMessage, ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';
import { expect } from '@playwright/test';

/** One request for an answer, which the test writes. */
export interface ModelCall {
  body: unknown;
  /** Waits until the connection has ended, on either side. */
  expectClosed(): Promise<void>;
  say(content: string): void;
  finish(): void;
}

/** An OpenAI-compatible endpoint. */
export class Provider {
  readonly calls: ModelCall[] = [];
  #taken = 0;

  async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const send = (choice: object): boolean => response.write(`data: ${JSON.stringify({ choices: [choice] })}\n\n`);
    const body = await json(request);
    response.writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders();
    this.calls.push({
      body,
      expectClosed: () => expect.poll(() => response.closed, { intervals: [20] }).toBe(true),
      say: (content) => send({ delta: { content } }),
      finish(): void {
        send({ delta: {}, finish_reason: 'stop' });
        response.end('data: [DONE]\n\n');
      },
    });
  }

  /** The first call that the test has not taken yet. */
  async nextCall(): Promise<ModelCall> {
    await expect.poll(() => this.calls.length, { intervals: [20] }).toBeGreaterThan(this.#taken);
    return this.calls[this.#taken++];
  }

  /** Gives the next call its whole answer. */
  async answer(text: string): Promise<void> {
    const call = await this.nextCall();
    call.say(text);
    call.finish();
  }
}
