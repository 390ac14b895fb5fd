import type { Options } from '../view/model/types.ts';
import type { Patch } from './format.ts';

/** A Web Worker or its `self`, a `worker_threads` Worker or its `parentPort`, or a MessagePort. */
export type WorkerPort = { postMessage(message: unknown): void } & (
  | { on(type: string, listener: (value: unknown) => void): unknown }
  | { addEventListener(type: string, listener: (event: Event) => void): void; start?(): void }
);

/** The options that decide how text is parsed, and that can be sent to another thread. */
export type PortableOptions = Pick<Options, 'dialect' | 'habits' | 'html' | 'breaks' | 'math' | 'tags' | 'maxLength'>;

export type Command =
  | { call: 'write'; text: string }
  | { call: 'set'; text: string; streaming: boolean | undefined }
  | { call: 'end' | 'reset' };

export interface Reply {
  rillmark: 'reply';
  id: number;
  patch: Patch | undefined;
  /** What the first command to fail threw. */
  error: Error | undefined;
}

/** The `rillmark` key tells these from the app's own messages on the same port. */
export type Message =
  | { rillmark: 'hello' | 'ready' }
  | { rillmark: 'run'; id: number; options: PortableOptions; commands: Command[] }
  | { rillmark: 'close'; id: number }
  | Reply;

export function send(port: WorkerPort, message: Message): void {
  port.postMessage(message);
}

export function receive(port: WorkerPort, listener: (message: Message) => void): void {
  const filter = (data: unknown): void => {
    if ((data as Message | null | undefined)?.rillmark) listener(data as Message);
  };
  if ('on' in port) port.on('message', filter);
  else {
    port.addEventListener('message', (event) => filter((event as MessageEvent).data));
    port.start?.();
  }
}
