import type { EntityId } from '@reduxjs/toolkit';
import type { SortedMap, SortedSet } from 'sortwood';
import { isBulk, type Outcome } from './by-id.js';
import type { EntityOrder } from './entity-order.js';

// Keeping the `sorted` of an adapter's state in step with its `byId`.

/** The `sorted` for `outcome`, made from the one before it where that is sound. */
export function nextSorted<T, Id extends EntityId>(
  sorted: SortedSet<T>,
  outcome: Outcome<T, Id>,
  order: EntityOrder<T>,
): SortedSet<T> {
  const { fallback } = order;
  if (sorted.compare === fallback?.compare) {
    return trySort(outcome.byId, order) ?? nextSorted(sorted, outcome, fallback);
  }
  // After a hot reload, the state still has the order of the adapter that was replaced.
  const next = sorted.compare === order.compare ? follow(sorted, outcome, order) : undefined;
  return next ?? order.sort(entitiesOf(outcome.byId));
}

/** The entities in order, unless the `sortComparer` throws on some that still await a migration. */
export function trySort<T, Id extends EntityId>(
  byId: SortedMap<Id, T>,
  order: EntityOrder<T>,
): SortedSet<T> | undefined {
  try {
    // A migration may write one entity at a time: it must not pay for a sort at each.
    let previous = byId.lastEntry()?.[1];
    for (const entity of byId.values()) {
      order.compare(previous as T, entity);
      previous = entity;
    }
    return order.sort(entitiesOf(byId));
  } catch {
    return undefined;
  }
}

/** `undefined` if it is better to sort afresh. */
function follow<T, Id extends EntityId>(
  sorted: SortedSet<T>,
  { byId, gone, come }: Outcome<T, Id>,
  order: EntityOrder<T>,
): SortedSet<T> | undefined {
  const staying = byId.size - come.length;
  const { size } = sorted;
  if (staying === 0 && come.length + size > 0) return undefined;

  if (isBulk(gone.length, size)) {
    const leaving = new Set(gone);
    sorted = sorted.filter((entity) => !leaving.has(entity));
  } else {
    for (const entity of gone) sorted = order.delete(sorted, entity);
  }
  // Some were not found: what the sortComparer reads has changed since, such as a Date set in place.
  if (sorted.size !== staying) return undefined;

  if (isBulk(come.length, size)) return sorted.union(order.sort(come));
  for (const entity of come) sorted = order.add(sorted, entity);
  return sorted;
}

function entitiesOf<T, Id extends EntityId>(byId: SortedMap<Id, T>): T[] {
  return byId.toArray((entity) => entity);
}
