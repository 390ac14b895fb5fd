/** Does one job after another, so that requests reach the server in the order of the user's actions. */
export class Queue {
  #last: Promise<unknown> = Promise.resolve();

  add<Value>(job: () => Value | PromiseLike<Value>): Promise<Value> {
    const result = this.#last.then(job);
    this.#last = result.catch(() => {});
    return result;
  }
}
