/** Changes maps and objects in such a way that work which throws can be taken back. */
export class Transaction {
  /** Only during `run`: what is built outside it is simply dropped if it fails. */
  #undo: (() => void)[] | undefined;

  run<T>(work: () => T): T {
    const undo: (() => void)[] = (this.#undo = []);
    try {
      return work();
    } catch (error) {
      for (const step of undo.reverse()) step();
      throw error;
    } finally {
      this.#undo = undefined;
    }
  }

  onFailure(step: () => void): void {
    this.#undo?.push(step);
  }

  set<K, V>(map: Map<K, V>, key: K, value: V): void {
    if (this.#undo) {
      const old = map.get(key);
      this.#undo.push(old === undefined ? () => map.delete(key) : () => map.set(key, old));
    }
    map.set(key, value);
  }

  assign<T, Name extends keyof T>(object: T, name: Name, value: T[Name]): void {
    const old = object[name];
    this.onFailure(() => (object[name] = old));
    object[name] = value;
  }
}
