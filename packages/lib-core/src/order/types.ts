/** Negative if `a` comes before `b`, positive if after, and 0 if they are the same key. */
export type Comparator<K> = (a: K, b: K) => number;

// The wrapper types accept the same keys as the primitives would, but as a constraint they let
// literals widen, so that `SortedSet.of(1)` is a `SortedSet<number>` and not a `SortedSet<1>`.
/**
 * A key that needs no comparator: a number, bigint, string, boolean, Date, or an array of these.
 */
// eslint-disable-next-line @typescript-eslint/no-wrapper-object-types
export type NaturalKey = Number | BigInt | String | Boolean | Date | readonly NaturalKey[];

/**
 * The same as `T`. The compiler prints `Advice` in the first line of its error, provided that no
 * other overload takes as many arguments.
 */
export type Expected<Advice extends string, T> = T | Record<Advice, never>;

/** A `NaturalKey`, with advice as in `Expected`. */
export type NaturalKeyOr<Advice extends string> = NaturalKey | Record<Advice, never>;

/**
 * Comparators, and ways to make one from another. Make each once and reuse it: set algebra and
 * `diff` take their fast path only when both sides have the very same function.
 */
export interface OrderHelpers {
  /**
   * The default order: numbers and bigints by value, strings by UTF-16 code unit, `false` before
   * `true`, Dates by time, and arrays element by element. Throws a `TypeError` for unlike kinds,
   * `NaN` and other objects. O(1), or O(length) for strings and arrays.
   *
   * @example
   * [10, 9, 1].sort(Order.natural); // [1, 9, 10]
   */
  readonly natural: <K extends NaturalKey>(a: K, b: K) => number;

  /**
   * The opposite of `compare`, or of natural order. Gives the same function for the same argument,
   * and reversing twice gives `compare` back. O(1).
   *
   * @example
   * SortedSet.from([1, 2], { compare: Order.reverse() }); // SortedSet(2) { 2, 1 }
   */
  reverse(): <K extends NaturalKey>(a: K, b: K) => number;
  reverse<K>(compare: Comparator<K>): Comparator<K>;

  /**
   * Orders items by what `select` gives for them, in natural order or by `compare`. Items whose
   * selections tie are one key. O(1), and `select` runs twice a comparison.
   *
   * @example
   * const compare = Order.by((word: string) => word.length);
   * SortedSet.from(['oak', 'yew', 'birch'], { compare }).toArray(); // ['oak', 'birch']
   */
  by<T>(
    select: (item: T) => NaturalKeyOr<'pass a comparator too, such as Order.nullsLast()'>,
  ): Comparator<T>;
  by<T, K>(select: (item: T) => K, compare: Comparator<K>): Comparator<T>;

  /**
   * Tries each comparator in turn; the first that does not tie decides. O(1).
   *
   * @example
   * const byLength = Order.by((word: string) => word.length);
   * ['yew', 'birch', 'oak'].sort(Order.chain(byLength, Order.natural)); // ['oak', 'yew', 'birch']
   */
  chain<K>(...comparators: Comparator<K>[]): Comparator<K>;

  /**
   * Natural order or `compare`, with `null` before every other key. Inside `Order.by` it treats an
   * `undefined` field as `null`. O(1).
   *
   * @example
   * SortedSet.from([1, null], { compare: Order.nullsFirst() }).toArray(); // [null, 1]
   */
  nullsFirst(): Comparator<NaturalKey | null | undefined>;
  nullsFirst<K>(compare: Comparator<K>): Comparator<K | null | undefined>;

  /**
   * Natural order or `compare`, with `null` after every other key. Inside `Order.by` it treats an
   * `undefined` field as `null`. O(1).
   *
   * @example
   * SortedSet.from([null, 1], { compare: Order.nullsLast() }).toArray(); // [1, null]
   */
  nullsLast(): Comparator<NaturalKey | null | undefined>;
  nullsLast<K>(compare: Comparator<K>): Comparator<K | null | undefined>;
}
