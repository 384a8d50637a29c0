import { TreeMultiset } from '#core/collections/multiset.js';
import { brandOf } from '#core/support/brand.js';
import { showBriefly } from '#core/support/show.js';
import { join } from '#core/tree/join.js';
import { ownWindow } from '#core/window/holder.js';
import { whole } from '#core/window/window.js';
import { SortedMap, SortedMultiset, SortedSet, type Entry, type SortedMapView } from 'sortwood';
import { expectCount } from './expect.js';
import type { Family } from './format.js';
import type { KeyBudget } from './key-budget.js';
import type { Compare, Orders } from './orders.js';

export type Collection = SortedMap<unknown, unknown> | SortedSet<unknown> | SortedMultiset<unknown>;

/** What makes one version from another, in this order. Each list is its rows laid end to end. */
export interface Changes {
  /** Keys. For a multiset, an index and then the item that is there. */
  readonly delete: unknown[];
  /** Keys and their new values. */
  readonly update: unknown[];
  /** Items, or keys and their values. */
  readonly add: unknown[];
}

/** A multiset could be joined to itself, and so double with each short record. */
export const MAX_JOINED = 10_000_000;
/** Passing over this many items costs about as much as one comparison. */
const ITEMS_A_VALUE = 10;

/**
 * Makes the collections of one text, through the checks of the public API. Saving rehearses with
 * it too, so that whatever is written will load.
 */
export class Assembler {
  readonly #orders: Orders;
  readonly #budget: KeyBudget;

  constructor(orders: Orders, budget: KeyBudget) {
    this.#orders = orders;
    this.#budget = budget;
  }

  /** `entries` are items, or keys and values in turn. They are sorted if they need it. */
  whole(family: Family, compare: Compare, entries: unknown[]): Collection {
    return this.#inSomeOrder(compare, (order) => this.#whole(family, order, entries));
  }

  changed(base: Collection, changes: Changes): Collection {
    return this.#inSomeOrder(base.compare, (order) =>
      this.#changed(this.#sorted(base, order), changes),
    );
  }

  /** All the entries of `pieces`, which are of one family. */
  joined(pieces: Collection[]): Collection {
    if (pieces.reduce((size, piece) => size + piece.size, 0) > MAX_JOINED) {
      throw new Error(`a join is over the limit of ${MAX_JOINED} entries.`);
    }
    return this.#inSomeOrder(pieces[0].compare, (order) => {
      let joined: Collection | undefined = pieces[0];
      for (const piece of pieces.slice(1)) joined &&= this.#chained(joined, piece, order);
      return joined ?? this.#mingled(pieces, order);
    });
  }

  /** One tree of two, in O(log n), if all of `b` comes after `a`. */
  #chained(a: Collection, b: Collection, order: Compare): Collection | undefined {
    const [left, right] = [a, b].map(ownWindow);
    if (left?.compare !== order || right?.compare !== order) return undefined;
    if (a.size === 0 || b.size === 0 || left.layout.leafSize !== right.layout.leafSize)
      return undefined;
    const [last, first] = [a.slice(-1), b].map((part) => part.keys().next().value);
    this.#budget.admit(last);
    this.#budget.admit(first);
    const gap = order(last, first);
    if (!SortedMultiset.is(a)) return gap < 0 ? (a as SortedSet<unknown>).union(b) : undefined;
    const root = gap <= 0 && join(left.root, right.root, left.layout.leafSize);
    return root ? new TreeMultiset(whole(root, left.layout)) : undefined;
  }

  #mingled(pieces: Collection[], order: Compare): Collection {
    for (const piece of pieces) this.#budget.rework(piece.keys());
    return this.#collected(familyOf(pieces[0]), order, pieces.flatMap(entriesOf));
  }

  /** A comparator that has changed since may throw on the saved keys, or fail to find them again. */
  #inSomeOrder(compare: Compare, make: (order: Compare) => Collection): Collection {
    try {
      return make(compare);
    } catch (error) {
      const fallback = this.#orders.fallbackOf(compare);
      if (!fallback) throw error;
      return make(fallback);
    }
  }

  #sorted(collection: Collection, compare: Compare): Collection {
    if (collection.compare === compare) return collection;
    this.#budget.rework(collection.keys());
    return this.#collected(familyOf(collection), compare, entriesOf(collection));
  }

  #whole(family: Family, compare: Compare, entries: unknown[]): Collection {
    const width = family === 'SortedMap' ? 2 : 1;
    for (let i = 0; i < entries.length; i += width) this.#budget.admit(entries[i]);
    return this.#collected(family, compare, entries);
  }

  #collected(family: Family, compare: Compare, entries: unknown[]): Collection {
    const collection = collect(family, compare, entries);
    if (collection.size * (family === 'SortedMap' ? 2 : 1) === entries.length) return collection;
    // Keys tie. Adding them one at a time throws an error that says which.
    return this.#added(collection.clear(), entries);
  }

  #changed(base: Collection, changes: Changes): Collection {
    let next = SortedMultiset.is(base)
      ? this.#withoutItems(base, changes.delete)
      : this.#withoutKeys(base, changes.delete);
    for (const [key, value] of pairs(changes.update)) {
      next = (next as SortedMap<unknown, unknown>).set(this.#heldBy(next, key), value);
    }
    next = this.#added(next, changes.add);
    return next === base ? twinOf(base) : next;
  }

  #added(collection: Collection, entries: unknown[]): Collection {
    const width = SortedMap.is(collection) ? 2 : 1;
    for (let i = 0; i < entries.length; i += width) {
      const key = entries[i];
      this.#budget.admit(key);
      const next = SortedMap.is(collection)
        ? collection.set(key, entries[i + 1])
        : collection.add(key);
      if (next.size === collection.size) throw tie(collection, key);
      collection = next;
    }
    return collection;
  }

  #withoutKeys(
    collection: Exclude<Collection, SortedMultiset<unknown>>,
    keys: unknown[],
  ): Collection {
    if (keys.length === 0) return collection;
    const builder = collection.toBuilder();
    for (const key of keys) {
      const { size } = builder;
      this.#budget.admit(key);
      builder.delete(key);
      if (builder.size === size) throw missing(key);
    }
    return builder.build();
  }

  #withoutItems(multiset: SortedMultiset<unknown>, rows: unknown[]): Collection {
    for (const [saved, item] of pairs(rows)) {
      this.#heldBy(multiset, item);
      const index = expectCount(saved, 'the index of an item');
      const isThere = Object.is(multiset.at(index), item);
      multiset = multiset.deleteAt(isThere ? index : this.#search(multiset, item));
    }
    return multiset;
  }

  /** Where `item` itself is, now that a changed comparator has moved it. */
  #search(multiset: SortedMultiset<unknown>, item: unknown): number {
    let index = multiset.indexOf(item);
    for (const other of multiset.range({ gte: item, lte: item })) {
      if (Object.is(other, item)) return index;
      this.#budget.spend(1 / ITEMS_A_VALUE);
      index++;
    }
    throw missing(item);
  }

  #heldBy(collection: Collection, key: unknown): unknown {
    this.#budget.admit(key);
    if (!collection.has(key)) throw missing(key);
    return key;
  }
}

export function familyOf(collection: Collection): Family {
  return brandOf(collection)!.replace('View', '') as Family;
}

/** Items, or keys and values in turn. */
export function entriesOf(collection: Collection): unknown[] {
  if (familyOf(collection) !== 'SortedMap') return [...collection];
  const entries: unknown[] = [];
  (collection as SortedMapView<unknown, unknown>).forEach((value, key) => entries.push(key, value));
  return entries;
}

function collect(family: Family, compare: Compare, entries: unknown[]): Collection {
  if (family === 'SortedMap') return SortedMap.from(pairs(entries), { compare });
  if (family === 'SortedSet') return SortedSet.from(entries, { compare });
  return SortedMultiset.from(entries, { compare });
}

/** Another object on the same tree. Two that were saved must stay two, as in a built-in `Set`. */
function twinOf(collection: Collection): Collection {
  if (SortedMap.is(collection)) return collection.slice().toSortedMap();
  if (SortedSet.is(collection)) return collection.slice().toSortedSet();
  return collection.slice().toSortedMultiset();
}

function* pairs(list: unknown[]): Generator<Entry<unknown, unknown>> {
  for (let i = 0; i < list.length; i += 2) yield [list[i], list[i + 1]];
}

function tie(collection: Collection, key: unknown): Error {
  const other = collection.range({ gte: key }).keys().next().value;
  return new Error(
    `two keys tie under the comparator, ${showBriefly(other)} and ${showBriefly(key)}, so one would be lost.`,
  );
}

function missing(key: unknown): Error {
  return new Error(`a change refers to a key that its base does not hold: ${showBriefly(key)}.`);
}
