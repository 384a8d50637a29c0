import type { Comparer, EntityId } from '@reduxjs/toolkit';
import type { Comparator } from 'sortwood';
import { ADOPT, ENTITY_ORDER } from '#core/support/protocol.js';
import { EntityOrder } from './entity-order.js';
import { adopt } from './frozen.js';
import { compareIds } from './ids.js';

/** How one adapter identifies and orders its entities. */
export interface Schema<T, Id extends EntityId> {
  readonly name: string;
  readonly selectId: (entity: T) => Id;
  readonly idOrder: Comparator<Id>;
  readonly order: EntityOrder<T>;
}

export function createSchema<T, Id extends EntityId>(
  name: string,
  selectId: (entity: T) => Id,
  sortComparer: Comparer<T> | false,
): Schema<T, Id> {
  const byId: Comparator<T> = (a, b) => compareIds(selectId(a), selectId(b));
  const order = new EntityOrder(name, byId, sortComparer || undefined);
  // A function of its own, so that a codec saves it under this adapter's name and no other's.
  const idOrder = Object.assign((a: Id, b: Id) => compareIds(a, b), {
    [ENTITY_ORDER]: order.compare,
    [ADOPT]: adopt,
  });
  return { name, selectId, idOrder, order };
}
