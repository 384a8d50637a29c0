import type { Comparator } from '../order/types.js';
import { BRAND, type Brand } from '../support/brand.js';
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
import type { Bounds, OrderedView, SortedIterator } from '../types/common.js';
import { byIndex, where, within } from './bounds.js';
import { KeyIterator } from './iterators.js';
import type { Window } from './window.js';

export type Family = 'SortedMap' | 'SortedSet' | 'SortedMultiset';

/** The reads that maps, sets, multisets and all their views have in common. */
export abstract class BaseView<K, V, View> implements OrderedView<K, View> {
  readonly #window: Window<K, V>;
  protected readonly contents: object;

  constructor(window: Window<K, V>) {
    this.#window = window;
    this.contents = contentsOf(this);
  }

  static windowOf<K, V>(view: BaseView<K, V, unknown>): Window<K, V> {
    return view.#window;
  }

  /** The window of a collection or view made by this copy of the library. */
  static ownWindow<K, V>(value: unknown): Window<K, V> | undefined {
    const isOwn = typeof value === 'object' && value !== null && #window in value;
    return isOwn ? (value.#window as unknown as Window<K, V>) : undefined;
  }

  abstract get [BRAND](): Brand;
  /** Also keeps Vue from wrapping the value in a proxy, which could not reach `#window`. */
  abstract get [Symbol.toStringTag](): Family;
  abstract [Symbol.iterator](): Iterator<unknown>;
  protected abstract viewOf(window: Window<K, V>): View;

  get size(): number {
    return this.#window.size;
  }

  get compare(): Comparator<K> {
    return this.#window.compare;
  }

  has(key: unknown): boolean {
    return this.#window.lookUp(key) !== undefined;
  }

  indexOf(key: unknown): number {
    const spot = this.#window.lookUp(key);
    return spot ? this.#window.indexOf(spot) : -1;
  }

  rank(key: K): number {
    return this.#window.rank(key, false, callerOf(this, 'rank'));
  }

  range(bounds: Bounds<K>): View {
    return this.viewOf(within(this.#window, bounds, callerOf(this, 'range')));
  }

  rangeWhere(locate: (key: K) => number): View {
    return this.viewOf(where(this.#window, locate, callerOf(this, 'rangeWhere')));
  }

  slice(start?: number, end?: number): View {
    return this.viewOf(byIndex(this.#window, start, end));
  }

  reversed(): View {
    return this.viewOf(this.#window.flipped());
  }

  keys(): SortedIterator<K> {
    return new KeyIterator(this.#window);
  }

  /** Without this, fast-deep-equal would compare `toString()`, which cannot show every difference. */
  valueOf(): this {
    return this;
  }

  toString(): string {
    return print(this, show);
  }

  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    if (depth !== null && depth < 0) return `[${this[Symbol.toStringTag]}]`;
    const nested = { ...options, depth: depth === null ? null : depth - 1 };
    return print(this, (value) => inspect(value, nested), options);
  }
}

export const { windowOf, ownWindow } = BaseView;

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
