import { defaultPace, type Pace } from './pace.ts';
import { getSample, samples } from './samples.ts';

/** What a page shows. Each change gives a new object. */
export interface PlayerState extends Pace {
  /** The chosen sample, or `undefined` for the visitor's own text. */
  sampleId: string | undefined;
  /** The whole text to replay. */
  script: string;
  /** The part that has arrived: the `text` prop. */
  text: string;
  /** True from `play` until the whole text is there, also while paused: the `streaming` prop. */
  streaming: boolean;
  status: 'idle' | 'playing' | 'paused' | 'done' | 'failed';
  /** Why the replay failed. */
  error: string | undefined;
}

/** A store that replays a text from the app's replay route. Its functions need no `this`. */
export interface Player {
  getState(): PlayerState;
  subscribe(listener: () => void): () => void;
  /** Stops, clears the output and chooses a sample. */
  pickSample(id: string): void;
  /** Stops, clears the output and chooses the visitor's own text. */
  setScript(text: string): void;
  /** Goes on after a pause or a failure; otherwise starts from the beginning. */
  play(): void;
  /** Closes the connection. Call it on unmount too. */
  pause(): void;
  restart(): void;
  setSpeed(speed: number): void;
  setChunkSize(chunkSize: number): void;
}

/** The options of `createPlayer`. */
export interface PlayerOptions extends Partial<Pace> {
  sampleId?: string;
  /** Where the app serves `replay`. Default `/api/replay`. */
  route?: string;
  /** Default `fetch`. A page without a server passes `replay` itself. */
  fetch?: (request: Request) => Promise<Response>;
}

// Frameworks take a `text/plain` POST for a form, and guard it as one.
const MARKDOWN = { 'content-type': 'text/markdown' };
const CLEARED = { text: '', streaming: false, status: 'idle', error: undefined } as const;

/** Creates an idle player. It touches no network before `play`, so a server can render its first state. */
export function createPlayer(options: PlayerOptions = {}): Player {
  const { route = '/api/replay', fetch: send = fetch, sampleId = samples[0].id } = options;
  const { speed = defaultPace.speed, chunkSize = defaultPace.chunkSize } = options;
  const listeners = new Set<() => void>();
  let state: PlayerState = { ...CLEARED, speed, chunkSize, sampleId, script: getSample(sampleId).text };
  let connection: AbortController | undefined;

  function update(change: Partial<PlayerState>): void {
    state = { ...state, ...change };
    for (const listener of listeners) listener();
  }

  function stop(change: Partial<PlayerState>): void {
    connection?.abort();
    update(change);
  }

  async function playAfter(text: string): Promise<void> {
    connection?.abort();
    connection = new AbortController();
    const { signal } = connection;
    update({ text, streaming: true, status: 'playing', error: undefined });
    try {
      const response = await send(replayRequest(route, state, signal));
      if (!response.ok || !response.body) throw new Error((await response.text()) || `HTTP ${response.status}`);
      const append = (chunk: string): void => {
        if (!signal.aborted) update({ text: state.text + chunk });
      };
      await response.body
        .pipeThrough(new TextDecoderStream())
        .pipeTo(new WritableStream({ write: append }), { signal });
      if (!signal.aborted) update({ streaming: false, status: 'done' });
    } catch (error) {
      if (!signal.aborted) update({ streaming: false, status: 'failed', error: (error as Error).message });
    }
  }

  function setPace(pace: Partial<Pace>): void {
    update(pace);
    if (state.status === 'playing') playAfter(state.text);
  }

  return {
    getState: () => state,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    pickSample: (id) => stop({ ...CLEARED, sampleId: id, script: getSample(id).text }),
    setScript: (script) => stop({ ...CLEARED, sampleId: undefined, script }),
    play() {
      if (state.status !== 'playing') playAfter(state.status === 'done' ? '' : state.text);
    },
    pause() {
      if (state.status === 'playing') stop({ status: 'paused' });
    },
    restart: () => void playAfter(''),
    setSpeed: (speed) => setPace({ speed }),
    setChunkSize: (chunkSize) => setPace({ chunkSize }),
  };
}

function replayRequest(route: string, state: PlayerState, signal: AbortSignal): Request {
  const { sampleId, script, speed, chunkSize, text } = state;
  const url = new URL(route, globalThis.location?.href);
  url.search = `speed=${speed}&chunkSize=${chunkSize}&offset=${text.length}`;
  if (sampleId === undefined) return new Request(url, { method: 'POST', headers: MARKDOWN, body: script, signal });
  url.searchParams.set('sample', sampleId);
  return new Request(url, { signal });
}
