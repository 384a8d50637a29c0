import { label } from '../support/label.js';
import { Cursor } from '../tree/cursor.js';
import type { Span } from '../tree/span.js';
import type { Entry, SortedIterator } from '../types/common.js';
import type { Window } from './window.js';

// Written by hand: generators take several times as long. Entries have a class of their own, so that
// an engine can spare a loop their pairs.

/** A base class whose instances inherit the iterator helpers, where the runtime has them. */
const BuiltInIterator = /* @__PURE__ */ (() => {
  function Iterator(): void {}
  Iterator.prototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  return Iterator as unknown as new <T>() => Omit<SortedIterator<T>, 'next'>;
})();

/** Gives the keys or the values, or what `pair` makes of each: the `entries()` of a set. */
export class ItemIterator<T> extends BuiltInIterator<T> {
  readonly cursor: Cursor<unknown, unknown>;
  private readonly readsValues: boolean;
  private readonly pair: ((item: never, index: number) => T) | undefined;
  private index = 0;

  constructor(
    span: Span<unknown, unknown> & { reversed: boolean },
    readsValues: boolean,
    pair?: (item: never, index: number) => T,
  ) {
    super();
    this.cursor = new Cursor(span, span.reversed);
    this.readsValues = readsValues;
    this.pair = pair;
  }

  next(): IteratorResult<T, undefined> {
    const { cursor, pair } = this;
    const i = cursor.advance();
    const done = i < 0;
    const item = done ? undefined : this.readsValues ? cursor.values[i] : cursor.keys[i];
    const value = pair && !done ? pair(item as never, this.index++) : item;
    return { value, done } as IteratorResult<T, undefined>;
  }
}

export class EntryIterator<K, V> extends BuiltInIterator<Entry<K, V>> {
  readonly cursor: Cursor<K, V>;

  constructor(window: Window<K, V>) {
    super();
    this.cursor = new Cursor(window, window.reversed);
  }

  next(): IteratorResult<Entry<K, V>, undefined> {
    const { cursor } = this;
    const i = cursor.advance();
    const done = i < 0;
    const value = done ? undefined : [cursor.keys[i], cursor.values[i]];
    return { value, done } as unknown as IteratorResult<Entry<K, V>, undefined>;
  }
}

const copyOf = <T extends object>(original: T): T =>
  Object.assign(Object.create(Object.getPrototypeOf(original)), original);

/** What an iterator has yet to give, which it still will. */
function rest(iterator: ItemIterator<unknown> | EntryIterator<unknown, unknown>): unknown[] {
  return Array.from(Object.assign(copyOf(iterator), { cursor: copyOf(iterator.cursor) }));
}

label(ItemIterator, 'SortedIterator', undefined, rest);
label(EntryIterator, 'SortedIterator', undefined, rest);
