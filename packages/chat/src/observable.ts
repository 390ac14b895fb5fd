/** Gets the names of what has changed. */
export type Listener<State> = (changed: ReadonlySet<keyof State>) => void;

const FRAME_MS = 16;
/** A hidden tab draws no frames. */
const HIDDEN_TAB_MS = 100;

/** State that changes at once, with listeners that hear of it at most once a frame. */
export class Observable<State extends object> {
  current: State;
  readonly #listeners = new Set<Listener<State>>();
  #changed = new Set<keyof State>();

  constructor(initial: State) {
    this.current = initial;
  }

  subscribe(listener: Listener<State>): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  set(changes: Partial<State>): void {
    const names = (Object.keys(changes) as (keyof State)[]).filter((name) => changes[name] !== this.current[name]);
    if (names.length === 0) return;
    this.current = { ...this.current, ...changes };
    if (this.#listeners.size === 0) return;
    if (this.#changed.size === 0) nextFrame().then(() => this.#notify());
    for (const name of names) this.#changed.add(name);
  }

  #notify(): void {
    const changed = this.#changed;
    this.#changed = new Set();
    for (const listener of [...this.#listeners]) if (this.#listeners.has(listener)) callSafely(() => listener(changed));
  }
}

function nextFrame(): Promise<unknown> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, 'requestAnimationFrame' in globalThis ? HIDDEN_TAB_MS : FRAME_MS);
    globalThis.requestAnimationFrame?.(() => resolve(clearTimeout(timer)));
  });
}

/** Calls the app's code, whose failure is logged and changes nothing here. */
export function callSafely(callback: () => unknown): void {
  (async () => callback())().catch(console.error);
}
