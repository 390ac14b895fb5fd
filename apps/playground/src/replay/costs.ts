/** How many updates are remembered. */
export const KEPT_COSTS = 60;

/** The time of the latest updates, in milliseconds. It is a store, so that recording one does not cause another. */
export class Costs {
  #times: readonly number[] = [];
  readonly #listeners = new Set<() => void>();

  readonly getTimes = (): readonly number[] => this.#times;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  add(time: number): void {
    this.#times = [...this.#times, time].slice(-KEPT_COSTS);
    for (const listener of this.#listeners) listener();
  }
}
