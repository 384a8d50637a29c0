import type { Comparer, EntityId } from '@reduxjs/toolkit';
import type { Comparator } from 'sortwood';
import { ENTITY_ORDER, FALLBACK_ORDER } from '#core/support/protocol.js';
import { showBriefly } from '#core/support/show.js';
import { compareIds } from './ids.js';

/** How one adapter identifies and orders its entities. */
export interface Schema<T, Id extends EntityId> {
  readonly name: string;
  readonly selectId: (entity: T) => Id;
  readonly idOrder: Comparator<Id>;
  readonly entityOrder: Comparator<T>;
}

export function createSchema<T, Id extends EntityId>(
  name: string,
  selectId: (entity: T) => Id,
  sortComparer: Comparer<T> | false,
): Schema<T, Id> {
  const byId: Comparator<T> = (a, b) => compareIds(selectId(a), selectId(b));

  /** Asks both ways round, since `a > b ? 1 : -1` shows a tie only by giving one answer twice. */
  function byComparer(comparer: Comparer<T>): Comparator<T> {
    const sign = (a: T, b: T): number => {
      const order = comparer(a, b);
      if (typeof order === 'number' && !Number.isNaN(order)) return Math.sign(order);
      // `Infinity - Infinity`, between an entity and itself or a loaded copy of it.
      if (typeof order === 'number' && byId(a, b) === 0) return 0;
      throw new TypeError(
        `The sortComparer of "${name}" returned ${showBriefly(order)} for ${showBriefly(a)} and ` +
          `${showBriefly(b)}. It must return a negative number, 0 or a positive number.`,
      );
    };
    return (a, b) => sign(a, b) - sign(b, a) || byId(a, b);
  }

  const entityOrder = sortComparer
    ? Object.assign(byComparer(sortComparer), { [FALLBACK_ORDER]: byId })
    : byId;
  return {
    name,
    selectId,
    // A function of its own, so that a codec saves it under this adapter's name and no other's.
    idOrder: Object.assign((a: Id, b: Id) => compareIds(a, b), { [ENTITY_ORDER]: entityOrder }),
    entityOrder,
  };
}
