import type { Entry } from './common.js';
import type { SortedMap } from './map.js';

/**
 * A mutable map, for many writes in a row. It changes its own nodes in place and copies any that a
 * map shares. Each write returns the builder, which is still valid after a callback or comparator
 * throws.
 */
export interface SortedMapBuilder<K, V> {
  /**
   * How many entries there are now. O(1).
   *
   * @example
   * SortedMap.builder<string, number>().set('oak', 1).size; // 1
   */
  readonly size: number;

  /**
   * The value of `key` now, or `undefined` if it is absent. O(log n).
   *
   * @example
   * SortedMap.builder<string, number>().set('oak', 1).get('oak'); // 1
   */
  get(key: K | null | undefined): V | undefined;

  /**
   * Whether `key` is present now. O(log n).
   *
   * @example
   * SortedMap.builder<string, number>().set('oak', 1).has('ash'); // false
   */
  has(key: K | null | undefined): boolean;

  /**
   * Gives `key` the value `value`. O(log n), or amortised O(1) for keys that arrive in order.
   *
   * @example
   * SortedMap.builder<string, number>().set('oak', 1).set('oak', 2).get('oak'); // 2
   */
  set(key: K, value: V): this;

  /**
   * Gives `key` what `change` makes of its value. `undefined` means "none" both ways. O(log n).
   *
   * @example
   * SortedMap.builder<string, number>().update('oak', (count = 0) => count + 1).get('oak'); // 1
   */
  update(key: K, change: (value: V | undefined) => V | undefined): this;

  /**
   * Removes `key`, if it is present. O(log n).
   *
   * @example
   * SortedMap.builder<string, number>().set('oak', 1).delete('oak').size; // 0
   */
  delete(key: K | null | undefined): this;

  /**
   * Sets each of `entries` in turn. O(m log(n + m)), or O(m) for keys that arrive in order.
   *
   * @example
   * SortedMap.builder<string, number>().setAll(Object.entries({ oak: 1, ash: 2 })).size; // 2
   */
  setAll(entries: Iterable<Entry<K, V>>): this;

  /**
   * Removes each of `keys`. O(m log n).
   *
   * @example
   * SortedMap.builder<string, number>().set('oak', 1).deleteAll(['oak', 'ash']).size; // 0
   */
  deleteAll(keys: Iterable<K | null | undefined>): this;

  /**
   * Removes every entry. O(1).
   *
   * @example
   * SortedMap.builder<string, number>().set('oak', 1).clear().size; // 0
   */
  clear(): this;

  /**
   * The entries as a map, which later writes to the builder do not change. With no effective write
   * since, it is the same map as last time, or the one the builder came from. O(log n).
   *
   * @example
   * const builder = SortedMap.builder<string, number>().set('oak', 1);
   * const snapshot = builder.build();
   * builder.set('ash', 2);
   * snapshot; // SortedMap(1) { "oak" => 1 }
   */
  build(): SortedMap<K, V>;
}
