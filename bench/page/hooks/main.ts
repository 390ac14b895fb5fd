import { aiSdk, bare, type Client, rillmark, rillmarkReadingArgs } from './clients.ts';
import { close, open, play } from './conversation.ts';

const tasks = { open, play, close };

/** What the benchmark can ask of the page. */
export type HookTasks = typeof tasks;

/** By the fragment of the page's address. */
const CLIENTS: Record<string, Client<{ id: string }>> = {
  '#rillmark': rillmark,
  '#rillmark-reading-toolargs': rillmarkReadingArgs,
  '#ai-sdk': aiSdk,
  '#bare-sse-and-json': bare,
};

Object.assign(globalThis, {
  perform: (name: keyof HookTasks, input: never) => tasks[name](CLIENTS[location.hash], input),
});
