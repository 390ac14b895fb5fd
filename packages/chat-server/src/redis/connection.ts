import { createClient } from 'redis';

const MAX_RECONNECT_DELAY_MS = 500;
/** After a failover, the old connection may stay open and silent for minutes. The driver would wait for it. */
const SILENT_SECONDS = 4;

type Client = ReturnType<typeof connect>;

function connect(url: string | undefined, onError: (error: Error) => void) {
  const client = createClient({
    url,
    // Redis and its look-alikes all speak this version.
    RESP: 2,
    socket: { reconnectStrategy: (attempts) => Math.min(50 * attempts, MAX_RECONNECT_DELAY_MS) },
  });
  client.on('error', onError);
  client.connect().catch(onError);
  return client;
}

/** A process's two connections to Redis: one for scripts, one for messages. Each opens on first use, and reopens. */
export class Connection {
  readonly #url: string | undefined;
  readonly #hashes = new Map<string, string>();
  #commands: Client | undefined;
  #messages: Client | undefined;
  #lastError: Error | undefined;
  #waiting = 0;
  #silentSeconds = 0;
  #watchdog: ReturnType<typeof setTimeout> | undefined;

  constructor(url: string | undefined) {
    this.#url = url;
  }

  async run<Reply>(script: string, keys: string[], args: string[]): Promise<Reply> {
    this.#commands ??= this.#connect();
    const client = this.#commands;
    const send = (...command: string[]): Promise<Reply> =>
      client.sendCommand([...command, String(keys.length), ...keys, ...args]);
    this.#waiting++;
    this.#watch();
    try {
      const hash = this.#hashes.get(script) ?? (await client.scriptLoad(script));
      this.#hashes.set(script, hash);
      return await send('EVALSHA', hash);
    } catch (error) {
      // A restarted Redis has forgotten its scripts.
      if (String((error as Error).message).startsWith('NOSCRIPT')) return await send('EVAL', script);
      if (client.isReady || !this.#lastError) throw error;
      throw new Error(`Redis cannot be reached: ${this.#lastError.message}`, { cause: this.#lastError });
    } finally {
      this.#waiting--;
      this.#silentSeconds = 0;
    }
  }

  /** Calls `listener` with each message, and once with none when it is sure to get them. */
  subscribe(channel: string, listener: (message?: string) => void): () => void {
    this.#messages ??= this.#connect();
    const client = this.#messages;
    let isWanted = true;
    const hear = (message?: string): void => {
      if (isWanted) listener(message);
    };
    // Those who subscribe also poll, so a failure only delays them.
    const subscribed = client.subscribe(channel, hear).then(
      () => hear(),
      () => {},
    );
    return () => {
      isWanted = false;
      subscribed.then(() => client.unsubscribe(channel, hear)).catch(() => {});
    };
  }

  close(): void {
    for (const client of [this.#commands, this.#messages]) if (client?.isOpen) client.destroy();
  }

  #connect(): Client {
    return connect(this.#url, (error) => {
      this.#lastError = error;
    });
  }

  #watch(): void {
    this.#watchdog ??= setTimeout(() => {
      this.#watchdog = undefined;
      if (this.#waiting === 0) return;
      if (this.#commands?.isReady && ++this.#silentSeconds >= SILENT_SECONDS) {
        this.#lastError = new Error('it does not answer');
        this.close();
        this.#commands = this.#messages = undefined;
      }
      this.#watch();
    }, 1000).unref();
  }
}
