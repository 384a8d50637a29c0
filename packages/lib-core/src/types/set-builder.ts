import type { SortedSet } from './set.js';

/**
 * A mutable set, for many writes in a row. It changes its own nodes in place and copies any that a
 * set shares. Each write returns the builder, which is still valid after a comparator throws.
 */
export interface SortedSetBuilder<T> {
  /**
   * How many items there are now. O(1).
   *
   * @example
   * SortedSet.builder<number>().add(1).size; // 1
   */
  readonly size: number;

  /**
   * Whether `item` is present now. O(log n).
   *
   * @example
   * SortedSet.builder<number>().add(1).has(1); // true
   */
  has(item: T | null | undefined): boolean;

  /**
   * Adds `item`, unless one that ties is present. O(log n), or amortised O(1) for items that arrive
   * in order.
   *
   * @example
   * SortedSet.builder<number>().add(1).add(1).size; // 1
   */
  add(item: T): this;

  /**
   * Removes `item`, if it is present. O(log n).
   *
   * @example
   * SortedSet.builder<number>().add(1).delete(1).size; // 0
   */
  delete(item: T | null | undefined): this;

  /**
   * Adds each of `items` in turn. O(m log(n + m)), or O(m) for items that arrive in order.
   *
   * @example
   * SortedSet.builder<number>().addAll([2, 1, 2]).size; // 2
   */
  addAll(items: Iterable<T>): this;

  /**
   * Removes each of `items`. O(m log n).
   *
   * @example
   * SortedSet.builder<number>().addAll([1, 2]).deleteAll([2, 3]).size; // 1
   */
  deleteAll(items: Iterable<T | null | undefined>): this;

  /**
   * Removes every item. O(1).
   *
   * @example
   * SortedSet.builder<number>().add(1).clear().size; // 0
   */
  clear(): this;

  /**
   * The items as a set, which later writes to the builder do not change. With no effective write
   * since, it is the same set as last time, or the one the builder came from. O(log n).
   *
   * @example
   * SortedSet.builder<number>().add(2).add(1).build(); // SortedSet(2) { 1, 2 }
   */
  build(): SortedSet<T>;
}
