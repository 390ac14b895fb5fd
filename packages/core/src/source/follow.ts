import { once } from '../widgets/on-demand.ts';
import type { Answer, Source } from './body.ts';
import { isChunks, type Reading, startReading } from './reading.ts';

/** What a source has given so far. `chunks` only grows, and keeps its text after an error. */
export interface FollowedSource {
  /** The first subscriber starts the reading. A listener is called at most once a frame. */
  subscribe(listener: () => void): () => void;
  readonly chunks: readonly string[];
  /** True once nothing more will come: after the end, an error or a cancellation. */
  readonly done: boolean;
  readonly error: unknown;
}

const loadReader = /* @__PURE__ */ once(() => import('./read.ts'));

const followed = new WeakMap<Source, FollowedSource>();

/** The one store of a source, which can be read only once however many components show it. */
export function followSource(source: Source): FollowedSource {
  const store = followed.get(source) ?? createStore(source);
  followed.set(source, store);
  return store;
}

function createStore(source: Source): FollowedSource {
  const listeners = new Set<() => void>();
  let notify = (): void => {
    for (const listener of listeners) listener();
  };
  let reading: AbortController | undefined;
  // A fetch can fail between a render and the effect that subscribes; `read` still reports it.
  Promise.resolve(source).catch(() => {});

  const store = {
    chunks: [] as string[],
    done: false,
    error: undefined as unknown,
    subscribe(listener: () => void): () => void {
      listeners.add(listener);
      if (!reading) {
        reading = new AbortController();
        read(reading);
      }
      return () => {
        listeners.delete(listener);
        // StrictMode unmounts and mounts again within one tick.
        setTimeout(() => {
          if (listeners.size) return;
          reading?.abort();
          if ((source as Answer).isReplayable) followed.delete(source);
        });
      };
    },
  };

  async function read(controller: AbortController): Promise<void> {
    try {
      // A live stream does not wait for the code that reads it.
      const starting = Promise.resolve(source).then((opened): Reading | undefined =>
        isChunks(opened) ? startReading(opened) : undefined,
      );
      const [{ oncePerFrame, readTexts }, reading] = await Promise.all([loadReader(), starting]);
      notify = oncePerFrame(notify);
      await readTexts(source, controller.signal, reading, (text) => {
        store.chunks.push(text);
        notify();
      });
    } catch (error) {
      store.error = error;
    }
    // After an error event or a last event, the connection may still be open.
    controller.abort();
    store.done = true;
    notify();
  }

  return store;
}
