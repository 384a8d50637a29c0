import { Cursor } from '../tree/cursor.js';
import type { Entry, SortedIterator } from '../types/common.js';
import type { Window } from './window.js';

// Written by hand, and one class for each kind of item: generators take several times as long.

/** A base class whose instances inherit the iterator helpers, where the runtime has them. */
const BuiltInIterator = /* @__PURE__ */ (() => {
  function Iterator(): void {}
  Iterator.prototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  return Iterator as unknown as new <T>() => Omit<SortedIterator<T>, 'next'>;
})();

export class KeyIterator<K> extends BuiltInIterator<K> {
  private readonly cursor: Cursor<K, unknown>;

  constructor(window: Window<K, unknown>) {
    super();
    this.cursor = new Cursor(window, window.reversed);
  }

  next(): IteratorResult<K, undefined> {
    const i = this.cursor.advance();
    const done = i < 0;
    return { value: done ? undefined : this.cursor.keys[i], done } as IteratorResult<K, undefined>;
  }
}

export class ValueIterator<K, V> extends BuiltInIterator<V> {
  private readonly cursor: Cursor<K, V>;

  constructor(window: Window<K, V>) {
    super();
    this.cursor = new Cursor(window, window.reversed);
  }

  next(): IteratorResult<V, undefined> {
    const i = this.cursor.advance();
    const done = i < 0;
    return { value: done ? undefined : this.cursor.values[i], done } as IteratorResult<
      V,
      undefined
    >;
  }
}

export class EntryIterator<K, V> extends BuiltInIterator<Entry<K, V>> {
  private readonly cursor: Cursor<K, V>;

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

/** Gives whatever `pair` makes of each key: the `entries()` of sets and multisets. */
export class PairIterator<K, T> extends BuiltInIterator<T> {
  private readonly keys: KeyIterator<K>;
  private readonly pair: (key: K) => T;

  constructor(window: Window<K, unknown>, pair: (key: K) => T) {
    super();
    this.keys = new KeyIterator(window);
    this.pair = pair;
  }

  next(): IteratorResult<T, undefined> {
    const result = this.keys.next();
    return result.done ? result : { value: this.pair(result.value), done: false };
  }
}
