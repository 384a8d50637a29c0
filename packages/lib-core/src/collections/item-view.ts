import { hasPlace } from '../order/keys.js';
import { checkFunction } from '../support/arguments.js';
import { showBriefly } from '../support/show.js';
import { forEach } from '../tree/cursor.js';
import { keyOf } from '../tree/spot.js';
import type { Inclusivity, Options, SortedIterator } from '../types/common.js';
import type { ItemView } from '../types/set-view.js';
import { between, head, tail } from '../window/bounds.js';
import { fill, layoutFor } from '../window/load.js';
import { checkReduce, filter, find, list, partition, reduce } from '../window/reads.js';
import { windowOf } from '../window/holder.js';
import { BaseView, callerOf } from './view.js';
import { CEILING, FLOOR, HIGHER, LOWER, type Window } from '../window/window.js';

/**
 * The reads that sets and multisets have in common. They read keys alone, because the tree under a
 * `keySet()` is a map's.
 */
export abstract class BaseItemView<T, View, Collection>
  extends BaseView<T, unknown, View>
  implements ItemView<T, View>
{
  /** The collection with these items, which are all or some of this one's, in the same order. */
  protected abstract subsetOf(window: Window<T, unknown>): Collection;

  first(): T | undefined {
    return windowOf(this).at(0, keyOf);
  }

  last(): T | undefined {
    return windowOf(this).at(-1, keyOf);
  }

  floor(item: T): T | undefined {
    return windowOf(this).nearest(item, FLOOR, callerOf(this, 'floor'), keyOf);
  }

  ceiling(item: T): T | undefined {
    return windowOf(this).nearest(item, CEILING, callerOf(this, 'ceiling'), keyOf);
  }

  lower(item: T): T | undefined {
    return windowOf(this).nearest(item, LOWER, callerOf(this, 'lower'), keyOf);
  }

  higher(item: T): T | undefined {
    return windowOf(this).nearest(item, HIGHER, callerOf(this, 'higher'), keyOf);
  }

  at(index: number): T | undefined {
    return windowOf(this).at(index, keyOf);
  }

  headSet(to: T, inclusive = false): View {
    return this.viewOf(head(windowOf(this), to, inclusive, callerOf(this, 'headSet')));
  }

  tailSet(from: T, inclusive = true): View {
    return this.viewOf(tail(windowOf(this), from, inclusive, callerOf(this, 'tailSet')));
  }

  subSet(from: T, to: T, options?: Inclusivity): View {
    return this.viewOf(between(windowOf(this), from, to, options, callerOf(this, 'subSet')));
  }

  values(): SortedIterator<T> {
    return this.keys();
  }

  [Symbol.iterator](): SortedIterator<T> {
    return this.keys();
  }

  forEach(visit: (item: T, sameItem: T, view: View) => void): void {
    checkFunction(visit, callerOf(this, 'forEach'));
    const window = windowOf(this);
    forEach(window, window.reversed, (_, item) => visit(item, item, this as unknown as View));
  }

  reduce<R>(step: (total: R, item: T) => R, initial: R): R {
    checkReduce(step, arguments.length, callerOf(this, 'reduce'));
    return reduce(windowOf(this), (total, _, item) => step(total, item), initial);
  }

  some(test: (item: T) => unknown): boolean {
    return find(windowOf(this), onKey(test, callerOf(this, 'some'))) !== undefined;
  }

  every(test: (item: T) => unknown): boolean {
    checkFunction(test, callerOf(this, 'every'));
    return !find(windowOf(this), (_, item) => !test(item));
  }

  find(test: (item: T) => unknown): T | undefined {
    return find(windowOf(this), onKey(test, callerOf(this, 'find')))?.[0];
  }

  filter(test: (item: T) => unknown): Collection {
    return this.subsetOf(filter(windowOf(this), onKey(test, callerOf(this, 'filter')), true));
  }

  partition(test: (item: T) => unknown): [Collection, Collection] {
    const passes = onKey(test, callerOf(this, 'partition'));
    const [passed, failed] = partition(windowOf(this), passes, true);
    return [this.subsetOf(passed), this.subsetOf(failed)];
  }

  toArray<U = T>(convert = (item: T, _index: number) => item as unknown as U): U[] {
    checkFunction(convert, callerOf(this, 'toArray'));
    let index = 0;
    return list(windowOf(this), (_, item) => convert(item, index++));
  }

  toJSON(): T[] {
    return this.toArray();
  }
}

function onKey<T>(test: (item: T) => unknown, caller: string): (value: unknown, key: T) => unknown {
  checkFunction(test, caller);
  return (_, item) => test(item);
}

/** The window for `map`. */
export function mapItems<T, U>(
  view: BaseItemView<T, unknown, unknown>,
  convert: (item: T) => U,
  options: Options<U> | undefined,
): Window<U, unknown> {
  const caller = callerOf(view, 'map');
  checkFunction(convert, caller);
  const { leafSize } = windowOf(view).layout;
  const layout = { ...layoutFor(view[Symbol.toStringTag], options, caller), leafSize };
  const items = view.toArray((item) => {
    const result = convert(item);
    // Most often JSX, from someone who expected an array's `map`.
    if (Object(result) !== result || hasPlace(result, layout.compare)) return result;
    throw new TypeError(
      `${caller}: ${showBriefly(result)} has no place in natural order. ` +
        'For a list, use toArray(convert). For a sorted collection, pass { compare }.',
    );
  });
  return fill(layout, items, caller);
}
