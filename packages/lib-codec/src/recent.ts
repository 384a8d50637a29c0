/** The results that one call made or used. */
interface Call<Result> {
  readonly results: WeakMap<object, Result>;
  size: number;
  /** The size of all that has been made since. */
  age: number;
}

/** So that two states of one size, saved in turn, do not push each other out. */
const PATIENCE = 1.5;

/**
 * Remembers large results by the object that each was made from. A `WeakMap` alone would keep one for
 * every version that a history keeps. Here, one that goes unused is dropped as soon as the work done
 * since outweighs it, so about three calls' worth is held.
 */
export class Recent<Result extends { readonly size: number }> {
  /** The current one first. */
  #calls: Call<Result>[] = [];

  /** Starts a call. */
  begin(): void {
    const kept = this.#calls.filter(({ size, age }) => age < PATIENCE * size);
    this.#calls = [{ results: new WeakMap(), size: 0, age: 0 }, ...kept];
  }

  /** The result for `key`, if one is held and `isValid`, or else a new one. */
  get(key: object, isValid: (result: Result) => boolean, make: () => Result): Result {
    if (this.#calls.length === 0) this.begin();
    const [current, ...earlier] = this.#calls;
    let result = this.#take(key);
    if (!result || !isValid(result)) {
      result = make();
      for (const call of earlier) call.age += result.size;
    }
    current.results.set(key, result);
    current.size += result.size;
    return result;
  }

  #take(key: object): Result | undefined {
    const call = this.#calls.find(({ results }) => results.has(key));
    if (!call) return undefined;
    const result = call.results.get(key)!;
    call.results.delete(key);
    call.size -= result.size;
    return result;
  }
}
