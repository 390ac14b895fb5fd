import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { Stream } from '@rillmark/chat';
import { DefaultChatTransport } from 'ai';
import { installRedis, RedisServer } from '../../../scripts/redis.ts';
import { type Script, textOf } from './script.ts';
import type { ServerSettings, Usage } from './server.ts';

export const CONTENDERS = ['Rillmark, memory', 'Rillmark, Redis', 'AI SDK'] as const;
export type Contender = (typeof CONTENDERS)[number];

interface Server {
  process: ChildProcess;
  endpoint: string;
}

async function startServer(settings: ServerSettings): Promise<Server> {
  const child = fork(new URL('server.ts', import.meta.url), [JSON.stringify(settings)], { execArgv: ['--expose-gc'] });
  const [port] = await once(child, 'message');
  return { process: child, endpoint: `http://127.0.0.1:${port}/api/chat` };
}

/** A contender's servers, and its client. */
export class Site {
  readonly redis: RedisServer | undefined;
  readonly #contender: Contender;
  readonly #servers: Server[];
  #turn = 0;

  private constructor(contender: Contender, servers: Server[], redis: RedisServer | undefined) {
    this.#contender = contender;
    this.#servers = servers;
    this.redis = redis;
  }

  static async start(contender: Contender, instances: number, ttlMs?: number): Promise<Site> {
    const onRedis = contender === 'Rillmark, Redis';
    if (onRedis) installRedis();
    const redis = onRedis ? await new RedisServer().start() : undefined;
    const settings: ServerSettings = { route: contender === 'AI SDK' ? 'plain' : 'rillmark', redis: redis?.url, ttlMs };
    return new Site(
      contender,
      await Promise.all(Array.from({ length: instances }, () => startServer(settings))),
      redis,
    );
  }

  /** Reads one answer, and throws unless it is whole. `onText` gets its length each time it grows. */
  async ask(script: Script, onText: (length: number) => void = () => {}): Promise<void> {
    let text = '';
    for await (const delta of this.#contender === 'AI SDK' ? this.#askTheirs(script) : this.#askOurs(script)) {
      text += delta;
      onText(text.length);
    }
    if (text !== textOf(script)) throw new Error(`${this.#contender} lost text of an answer`);
  }

  /** Our client, as a new user. On Redis, it starts a run on one instance, and goes to the next for all else. */
  openStream(): Stream {
    const [first, next] = [this.#nextEndpoint(), this.#servers[this.#turn % this.#servers.length].endpoint];
    const stream: Stream = new Stream({
      endpoint: '',
      headers: { 'x-user': crypto.randomUUID() },
      fetch: async (path, init) => {
        if (!this.redis || first === next) return fetch(first + path, init);
        if (path !== '/runs') return fetch(next + path, init);
        await (await fetch(first + path, init)).body?.cancel();
        return fetch(`${next}/runs/${stream.runId}`, { headers: init.headers, signal: init.signal });
      },
    });
    return stream;
  }

  /** What each server has used. */
  usage({ collects = false } = {}): Promise<Usage[]> {
    return Promise.all(
      this.#servers.map(async ({ process }) => {
        process.send(collects);
        return (await once(process, 'message'))[0];
      }),
    );
  }

  async [Symbol.asyncDispose](): Promise<void> {
    for (const { process } of this.#servers) process.kill('SIGKILL');
    await this.redis?.remove();
  }

  #nextEndpoint(): string {
    return this.#servers[this.#turn++ % this.#servers.length].endpoint;
  }

  async *#askOurs(script: Script): AsyncGenerator<string> {
    const stream = this.openStream();
    const ended = stream.send(JSON.stringify(script));
    // The source of a run that could be resumed does not end by itself.
    ended.then(() => (stream.canResume ? stream.abort() : undefined));
    yield* stream.source ?? [];
  }

  async *#askTheirs(script: Script): AsyncGenerator<string> {
    const chunks = await new DefaultChatTransport({ api: this.#nextEndpoint() }).sendMessages({
      chatId: 'chat',
      trigger: 'submit-message',
      messageId: undefined,
      abortSignal: undefined,
      messages: [{ id: 'message', role: 'user', parts: [{ type: 'text', text: JSON.stringify(script) }] }],
    });
    for await (const chunk of chunks) if (chunk.type === 'text-delta') yield chunk.delta;
  }
}
