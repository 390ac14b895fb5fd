import { type Reply, receive, send, type WorkerPort } from './messages.ts';

export interface Client {
  /** The worker has become ready, or has failed. */
  advance(): void;
  reply(reply: Reply): void;
}

/** What all parsers on one worker share. */
export interface Connection {
  readonly clients: Map<number, Client>;
  nextId: number;
  ready: boolean;
  failure?: Error;
}

const connections = new WeakMap<WorkerPort, Connection>();

export function connectionTo(port: WorkerPort): Connection {
  const connection = connections.get(port) ?? connect(port);
  connections.set(port, connection);
  return connection;
}

function connect(port: WorkerPort): Connection {
  const connection: Connection = { clients: new Map(), nextId: 0, ready: false };
  const fail = (reason: string, cause?: unknown): void => {
    if (connection.failure) return;
    connection.failure = new Error(`The parser's worker ${reason}`, { cause });
    for (const client of connection.clients.values()) client.advance();
  };
  const onError = (cause: unknown): void => {
    fail(`failed: ${(cause as Partial<Error> | undefined)?.message ?? 'its script did not load'}`, cause);
  };

  receive(port, (message) => {
    if (message.rillmark === 'reply') connection.clients.get(message.id)?.reply(message);
    if (message.rillmark === 'ready') {
      connection.ready = true;
      for (const client of connection.clients.values()) client.advance();
    }
  });
  if ('on' in port) {
    port.on('error', onError);
    for (const type of ['exit', 'close']) port.on(type, () => fail('has stopped'));
  } else {
    port.addEventListener('error', onError);
  }
  // Either side may start first, and a message to a worker that is still loading its modules can be lost.
  send(port, { rillmark: 'hello' });
  return connection;
}
