import type { Comparator } from '../order/types.js';
import type { Family } from '../support/brand.js';
import { contentsOf } from '../support/contents.js';
import {
  braces,
  INSPECT,
  unlessCircular,
  type Inspect,
  type InspectOptions,
} from '../support/print.js';
import { show } from '../support/show.js';
import { forEach } from '../tree/cursor.js';
import { keyOf } from '../tree/spot.js';
import type { Bounds, OrderedView, SortedIterator } from '../types/common.js';
import { byIndex, where, within, withinBy } from '../window/bounds.js';
import { Holder, windowOf } from '../window/holder.js';
import { ItemIterator } from '../window/iterators.js';
import type { Window } from '../window/window.js';

/** The reads that maps, sets, multisets and all their views have in common. */
export abstract class BaseView<K, V, View> extends Holder<K, V> implements OrderedView<K, View> {
  protected readonly contents: object;

  constructor(window: Window<K, V>) {
    super(window);
    this.contents = contentsOf(this);
  }

  declare readonly [Symbol.toStringTag]: Family;
  abstract [Symbol.iterator](): Iterator<unknown>;
  protected abstract viewOf(window: Window<K, V>): View;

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
    return window.lookUp(key, (spot) => window.indexOf(spot)) ?? -1;
  }

  rank(key: K): number {
    return windowOf(this).rank(key, false, callerOf(this, 'rank'));
  }

  range(bounds: Bounds<K>): View {
    return this.viewOf(within(windowOf(this), bounds, callerOf(this, 'range')));
  }

  rangeBy<S>(select: (key: K) => S, bounds: Bounds<S>, compare?: Comparator<S>): View {
    return this.viewOf(
      withinBy(windowOf(this), select, bounds, compare, callerOf(this, 'rangeBy')),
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

function print<K, V>(
  view: BaseView<K, V, unknown>,
  show: (value: unknown) => string,
  { maxArrayLength, breakLength }: InspectOptions = {},
): string {
  return unlessCircular(view, () => {
    const family = view[Symbol.toStringTag];
    const shown = byIndex(windowOf(view), 0, Math.max(maxArrayLength ?? Infinity, 0));
    const items: string[] = [];
    forEach(shown, shown.reversed, (value, key) => {
      items.push(family === 'SortedMap' ? `${show(key)} => ${show(value)}` : show(key));
    });
    const more = view.size - shown.size;
    if (more > 0) items.push(`... ${more} more item${more > 1 ? 's' : ''}`);
    return braces(family, view.size, items, breakLength);
  });
}
