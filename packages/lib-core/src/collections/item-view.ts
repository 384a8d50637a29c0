import { checkFunction } from '../support/arguments.js';
import { forEach } from '../tree/cursor.js';
import { keyOf } from '../tree/spot.js';
import type { Inclusivity, Options, SortedIterator } from '../types/common.js';
import type { ItemView } from '../types/set-view.js';
import { between, head, tail } from '../window/bounds.js';
import { windowOf } from '../window/holder.js';
import { fill, layoutFor } from '../window/load.js';
import { CEILING, FLOOR, HIGHER, LOWER, type Window } from '../window/window.js';
import { BaseView, callerOf } from './view.js';

/** The reads that sets and multisets have in common. */
export abstract class BaseItemView<T, View, Collection>
  extends BaseView<T, unknown, T, View, Collection>
  implements ItemView<T, View>
{
  first(): T | undefined {
    return this.at(0);
  }

  last(): T | undefined {
    return this.at(-1);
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
  return fill(
    layout,
    view.toArray((item: T) => convert(item)),
    caller,
  );
}
