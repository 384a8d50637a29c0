import type { Comparator } from '../order/types.js';

export type { OrderedView } from './ordered-view.js';

/** A key and its value. */
export type Entry<K, V> = readonly [key: K, value: V];

/** How a new collection is ordered. */
export interface Options<K> {
  /** The order of the keys. Natural order if left out. */
  readonly compare?: Comparator<K> | undefined;
}

/** `Options` for keys that have no natural order. */
export interface CustomOrder<K> {
  /** The order of the keys. */
  readonly compare: Comparator<K>;
}

/** The start of a key: some of a string's characters, or of an array's elements. */
export type Prefix<K> =
  K extends Pick<string, 'startsWith'>
    ? string
    : K extends readonly unknown[]
      ? Readonly<Partial<K>>
      : unknown extends K
        ? unknown
        : never;

/**
 * A range of keys, in the collection's own order. Every bound that is given holds, and `undefined`
 * is an open end.
 */
export interface Bounds<K> {
  /** At or after this key. */
  readonly gte?: K | undefined;
  /** After this key. */
  readonly gt?: K | undefined;
  /** At or before this key. */
  readonly lte?: K | undefined;
  /** Before this key. */
  readonly lt?: K | undefined;
  /** Starting with this. For strings and arrays, in natural order or its reverse. */
  readonly prefix?: Prefix<K> | undefined;
}

/** Whether each end belongs to a `subMap` or `subSet`. */
export interface Inclusivity {
  /** True if left out. */
  readonly fromInclusive?: boolean | undefined;
  /** False if left out. */
  readonly toInclusive?: boolean | undefined;
}

/** What lies before, at and after a key. Each is `undefined` if there is none. */
export interface Neighbors<T> {
  /** The nearest before the key. */
  lower: T | undefined;
  /** The one that ties with the key. */
  exact: T | undefined;
  /** The nearest after the key. */
  higher: T | undefined;
}

/**
 * A lazy iterator over one version of a collection, which no later write disturbs. It has the
 * iterator helpers, such as `take`, where the runtime does.
 */
export interface SortedIterator<T> extends IteratorObject<T, undefined, unknown> {
  /**
   * The iterator itself, so that a loop goes on from where it stands. O(1).
   *
   * @example
   * const keys = SortedSet.of(1, 2, 3).keys();
   * keys.next();
   * [...keys]; // [2, 3]
   */
  [Symbol.iterator](): SortedIterator<T>;
}

/** One difference between two maps, as `diff` lists it and `patch` applies it. */
export type Change<K, V> =
  | { type: 'add'; key: K; value: V }
  | { type: 'update'; key: K; previous: V; value: V }
  | { type: 'delete'; key: K; previous: V };

/** One difference between two sets, as `diff` lists it and `patch` applies it. */
export type SetChange<T> = { type: 'add' | 'delete'; key: T };

/** What counts as unchanged when two sets are compared. */
export interface SetDiffOptions<K> {
  /**
   * Whether two keys that tie are also the same. If not, `diff` gives a delete and an add. By
   * default they always are.
   */
  readonly sameKey?: ((mine: K, theirs: K) => boolean) | undefined;
}

/** What counts as unchanged when two maps are compared. */
export interface DiffOptions<K, V> extends SetDiffOptions<K> {
  /** Whether two values of one key are the same. `Object.is` by default. */
  readonly sameValue?: ((mine: V, theirs: V) => boolean) | undefined;
}
