import type { EntityId } from '@reduxjs/toolkit';
import { SortedMap, type Entry } from 'sortwood';
import { keyOf, valuesByKey } from './ids.js';

// Writing to the `byId` of an adapter's state.

/** What each id is to have, or `undefined` for nothing, under its `keyOf`. */
export type Writes<T> = Map<EntityId, T | undefined>;

/** The next `byId`, and the entities that it has lost and gained. A replacement is one of each. */
export interface Outcome<T, Id extends EntityId> {
  readonly byId: SortedMap<Id, T>;
  readonly gone: T[];
  readonly come: T[];
}

/** Whether one pass over `size` entities is quicker than a search for each of `changes`. */
export function isBulk(changes: number, size: number): boolean {
  return changes > 4 + size / 16;
}

/** O(m log n). */
export function writeEach<T, Id extends EntityId>(
  byId: SortedMap<Id, T>,
  writes: Writes<T>,
  selectId: (entity: T) => Id,
): Outcome<T, Id> {
  const gone: T[] = [];
  const come: T[] = [];
  writes.forEach((entity, key) => {
    const previous = byId.get(key as Id);
    if (previous === entity) return;
    if (previous !== undefined) {
      gone.push(previous);
      // The key stored first would stay, and it must be spelled as the entity spells it.
      if (entity === undefined || selectId(entity) !== selectId(previous)) {
        byId = byId.delete(key as Id);
      }
    }
    if (entity !== undefined) {
      come.push(entity);
      byId = byId.set(selectId(entity), entity);
    }
  });
  return { byId, gone, come };
}

/** O(n + m log m), and uses `writes` up. Subtrees with no change are still shared. */
export function writeInOnePass<T, Id extends EntityId>(
  byId: SortedMap<Id, T>,
  writes: Writes<T>,
  selectId: (entity: T) => Id,
  dropsTheRest: boolean,
): Outcome<T, Id> {
  const gone: T[] = [];
  const come: T[] = [];
  const marked = byId.mapValues((previous, id) => {
    const key = keyOf(id);
    const entity = writes.get(key);
    if (entity === undefined && !dropsTheRest && !writes.has(key)) return previous;
    if (entity !== previous) gone.push(previous);
    // An id that is spelled anew comes back with the new ones.
    if (entity === undefined || selectId(entity) !== id) return undefined;
    if (entity !== previous) come.push(entity);
    writes.set(key, undefined);
    return entity;
  });
  const stayed = gone.length > come.length ? marked.filter((one) => one !== undefined) : marked;

  const entries = valuesByKey(writes).map((entity): Entry<Id, T> => {
    come.push(entity);
    return [selectId(entity), entity];
  });
  const added = SortedMap.fromSorted(entries, { compare: byId.compare });
  return { byId: (stayed as SortedMap<Id, T>).union(added), gone, come };
}
