import type { Comparator } from '../order/types.js';
import { checkFunction } from '../support/arguments.js';
import type { Family } from '../support/brand.js';
import {
  braces,
  INSPECT,
  unlessCircular,
  type Inspect,
  type InspectOptions,
} from '../support/print.js';
import { show } from '../support/show.js';
import { forEach } from '../tree/cursor.js';
import { entryOf, keyOf, positionOf } from '../tree/spot.js';
import type { Bounds, OrderedView, SortedIterator } from '../types/common.js';
import { byIndex, where, within, withinBy } from '../window/bounds.js';
import { Holder, windowOf } from '../window/holder.js';
import { ItemIterator } from '../window/iterators.js';
import { filter, find, list } from '../window/reads.js';
import { indexOfGap, type Window } from '../window/window.js';

/** A callback as the user wrote it: of a value and a key for a map, or else of an item. */
type Callback<R = unknown> = (...given: never[]) => R;

/**
 * The reads that maps, sets, multisets and all their views have in common. An `Item` is what
 * iterating gives. Sets read keys alone, because the tree under a `keySet()` is a map's.
 */
export abstract class BaseView<K, V, Item, View, Collection>
  extends Holder<K, V>
  implements OrderedView<K, View>
{
  declare readonly [Symbol.toStringTag]: Family;
  abstract override [Symbol.iterator](): Iterator<Item>;
  protected abstract viewOf(window: Window<K, V>): View;
  /** The collection with these entries, which are all or some of this one's, in the same order. */
  protected abstract subsetOf(window: Window<K, V>): Collection;

  get size(): number {
    return windowOf(this).size;
  }

  get compare(): Comparator<K> {
    return windowOf(this).compare;
  }

  has(key: unknown): boolean {
    return windowOf(this).lookUp(key, keyOf) !== undefined;
  }

  indexOf(key: unknown): number {
    const window = windowOf(this);
    const position = window.lookUp(key, positionOf);
    return position === undefined ? -1 : indexOfGap(window, position + Number(window.reversed));
  }

  rank(key: K): number {
    return windowOf(this).rank(key, false, callerOf(this, 'rank'));
  }

  range(bounds: Bounds<K>): View {
    return this.viewOf(within(windowOf(this), bounds, callerOf(this, 'range')));
  }

  rangeBy<S>(select: (key: K) => S, bounds: Bounds<S>, compare?: Comparator<S>): View {
    return this.viewOf(
      withinBy(windowOf(this), select, bounds, callerOf(this, 'rangeBy'), compare),
    );
  }

  rangeWhere(locate: (key: K) => number): View {
    return this.viewOf(where(windowOf(this), locate, callerOf(this, 'rangeWhere')));
  }

  slice(start?: number, end?: number): View {
    return this.viewOf(byIndex(windowOf(this), start, end));
  }

  reversed(): View {
    return this.viewOf(windowOf(this).flipped());
  }

  keys(): SortedIterator<K> {
    return new ItemIterator(windowOf(this), false);
  }

  at(index: number): Item | undefined {
    return windowOf(this).at<unknown>(index, isMap(this) ? entryOf : keyOf) as Item | undefined;
  }

  reduce<R>(step: (total: R, ...given: never[]) => R, initial: R): R {
    const caller = callerOf(this, 'reduce');
    checkFunction(step, caller);
    // Unlike an array's, it cannot start from its first entry.
    if (arguments.length < 2) throw new TypeError(`${caller}: pass an initial value.`);
    const window = windowOf(this);
    const takesValues = isMap(this);
    let total = initial;
    forEach(window, window.reversed, (value, key) => {
      total = takesValues ? step(total, value as never, key as never) : step(total, key as never);
    });
    return total;
  }

  some(test: Callback): boolean {
    return !!find(windowOf(this), onEntry(this, test, 'some'));
  }

  every(test: Callback): boolean {
    const passes = onEntry(this, test, 'every');
    return !find(windowOf(this), (value, key) => !passes(value, key));
  }

  find(test: Callback): Item | undefined {
    const entry = find(windowOf(this), onEntry(this, test, 'find'));
    return (isMap(this) ? entry : entry?.[0]) as Item | undefined;
  }

  filter(test: Callback): Collection {
    return this.subsetOf(filter(windowOf(this), onEntry(this, test, 'filter'), !isMap(this)));
  }

  partition(test: Callback): [Collection, Collection] {
    // Each entry is asked about once.
    const answers = list(windowOf(this), onEntry(this, test, 'partition'));
    const side = (passes: boolean, index = 0): Collection =>
      this.filter(() => !!answers[index++] === passes);
    return [side(true), side(false)];
  }

  toArray<U = Item>(convert?: Callback<U>): U[] {
    if (convert === undefined)
      return list<K, V, unknown>(
        windowOf(this),
        isMap(this) ? (value, key) => [key, value] : (_, key) => key,
      ) as U[];
    checkFunction(convert, callerOf(this, 'toArray'));
    let index = 0;
    const call = convert as (...given: unknown[]) => U;
    return list(windowOf(this), isMap(this) ? call : (_, key) => call(key, index++));
  }

  toJSON(): Item[] {
    return this.toArray();
  }

  /** Without this, fast-deep-equal would compare `toString()`, which cannot show every difference. */
  override valueOf(): this {
    return this;
  }

  override toString(): string {
    return print(this, show);
  }

  [INSPECT](
    depth: number | null = null,
    options?: InspectOptions,
    inspect: Inspect = show,
  ): string {
    if (depth !== null && depth < 0) return `[${this[Symbol.toStringTag]}]`;
    const nested = { ...options, depth: depth === null ? null : depth - 1 };
    return print(this, (value) => inspect(value, nested), options);
  }
}

/** The name that an error from `method` goes under. */
export function callerOf(view: { readonly [Symbol.toStringTag]: string }, method: string): string {
  return `${view[Symbol.toStringTag]}.${method}`;
}

type AnyView<K, V> = BaseView<K, V, unknown, unknown, unknown>;

function isMap(view: { readonly [Symbol.toStringTag]: string }): boolean {
  return view[Symbol.toStringTag] === 'SortedMap';
}

/** The callback of `method`, checked, as a function of each value and key. */
function onEntry<K, V>(
  view: AnyView<K, V>,
  callback: Callback,
  method: string,
): (value: V, key: K) => unknown {
  checkFunction(callback, callerOf(view, method));
  const call = callback as (...given: unknown[]) => unknown;
  return isMap(view) ? call : (_, key) => call(key);
}

function print<K, V>(
  view: AnyView<K, V>,
  show: (value: unknown) => string,
  { maxArrayLength, breakLength }: InspectOptions = {},
): string {
  return unlessCircular(view, () => {
    const shown = byIndex(windowOf(view), 0, Math.max(maxArrayLength ?? Infinity, 0));
    const items = list(shown, (value, key) =>
      isMap(view) ? `${show(key)} => ${show(value)}` : show(key),
    );
    const more = view.size - shown.size;
    if (more > 0) items.push(`... ${more} more item${more > 1 ? 's' : ''}`);
    return braces(view[Symbol.toStringTag], view.size, items, breakLength);
  });
}
