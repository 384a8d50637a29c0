import type { Comparer } from '@reduxjs/toolkit';
import { SortedSet, type Comparator } from 'sortwood';
import { FALLBACK_ORDER } from '#core/support/protocol.js';
import { showBriefly } from '#core/support/show.js';
import { mergeSort } from './merge-sort.js';

/** A search for `entity`, and the nearest entity that it has met on each side. */
interface Search<T> {
  readonly entity: T;
  before: T | undefined;
  after: T | undefined;
}

/**
 * The order of an adapter's `sorted`: by its `sortComparer`, then by id.
 *
 * To be exact it must ask the comparer both ways round, since `a > b ? 1 : -1` shows a tie only by
 * giving one answer twice. So its writes ask one way, and are exact only in checking the outcome.
 */
export class EntityOrder<T> {
  readonly compare: Comparator<T>;
  /** The order by id alone, which the codec gives to saved entities that the comparer throws on. */
  readonly fallback: EntityOrder<T> | undefined;
  readonly #ask: Comparator<T> | undefined;
  #search: Search<T> | undefined;
  /** False once asking one way has misled a search, so that it is not tried again. */
  #isOneWayEnough = true;

  constructor(name: string, byId: Comparator<T>, comparer?: Comparer<T>) {
    this.compare = byId;
    if (!comparer) return;

    const ask: Comparator<T> = (a, b) => {
      const order = comparer(a, b);
      if (typeof order === 'number' && !Number.isNaN(order)) return order;
      // `Infinity - Infinity`, between an entity and itself or a loaded copy of it.
      if (typeof order === 'number' && byId(a, b) === 0) return 0;
      throw new TypeError(
        `The sortComparer of "${name}" returned ${showBriefly(order)} for ${showBriefly(a)} and ` +
          `${showBriefly(b)}. It must return a negative number, 0 or a positive number.`,
      );
    };
    const compare: Comparator<T> = (a, b) => {
      const search = this.#search;
      if (search?.entity !== a || a === b) {
        return Math.sign(ask(a, b)) - Math.sign(ask(b, a)) || byId(a, b);
      }
      const order = ask(a, b) || byId(a, b);
      if (order > 0) search.before = b;
      else search.after = b;
      return order;
    };
    this.#ask = ask;
    this.compare = Object.assign(compare, { [FALLBACK_ORDER]: byId });
    this.fallback = new EntityOrder(name, byId);
  }

  /** The set of `entities`. It is quickest if they come in order of id. */
  sort(entities: T[]): SortedSet<T> {
    return SortedSet.from(this.#ask ? mergeSort(entities, this.#ask) : entities, {
      compare: this.compare,
    });
  }

  add(sorted: SortedSet<T>, entity: T): SortedSet<T> {
    const isBetween = ({ before, after }: Search<T>): boolean =>
      (before === undefined || this.compare(before, entity) < 0) &&
      (after === undefined || this.compare(entity, after) < 0);
    return this.#write(sorted, 'add', entity, isBetween);
  }

  delete(sorted: SortedSet<T>, entity: T): SortedSet<T> {
    return this.#write(sorted, 'delete', entity, () => true);
  }

  #write(
    sorted: SortedSet<T>,
    method: 'add' | 'delete',
    entity: T,
    isRight: (search: Search<T>) => boolean,
  ): SortedSet<T> {
    if (this.#ask && this.#isOneWayEnough) {
      const search = (this.#search = { entity, before: undefined, after: undefined });
      let result: SortedSet<T>;
      try {
        result = sorted[method](entity);
      } finally {
        this.#search = undefined;
      }
      if (result !== sorted && isRight(search)) return result;
      this.#isOneWayEnough = false;
    }
    return sorted[method](entity);
  }
}
