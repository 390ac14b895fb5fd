/** Sets by name. An empty one takes no memory. */
export class Groups<Member> {
  readonly #groups = new Map<string, Set<Member>>();

  get(name: string): Iterable<Member> {
    return this.#groups.get(name) ?? [];
  }

  /** Gives a function that takes the member out again. */
  add(name: string, member: Member): () => void {
    this.#groups.set(name, (this.#groups.get(name) ?? new Set<Member>()).add(member));
    return () => {
      const group = this.#groups.get(name);
      if (group?.delete(member) && group.size === 0) this.#groups.delete(name);
    };
  }
}
