import { adopterOf, ENTITY_ORDER } from '#core/support/protocol.js';
import { isMap, isSet, type AnyMap, type AnySet } from './entries.js';
import type { Fields } from './fields.js';

// The state of an entity adapter, in which `sorted` is an index of `byId` and not data of its own.

export type EntityState = Fields & { readonly byId: AnyMap; readonly sorted: AnySet };

export function isEntityState(fields: Fields): fields is EntityState {
  return isMap(fields.byId) && ENTITY_ORDER in fields.byId.compare && isSet(fields.sorted);
}

/** The `sorted` of `state`, brought in step with another `byId`, which its adapter is told of. O(d log n). */
export function sortedFor(state: EntityState, byId: AnyMap): AnySet {
  const gone: unknown[] = [];
  const come: unknown[] = [];
  for (const change of state.byId.diff(byId)) {
    if (change.type !== 'add') gone.push(change.previous);
    if (change.type !== 'delete') come.push(change.value);
  }
  adopterOf(byId)?.(byId, state.byId, come);
  const kept = state.sorted.deleteAll(gone);
  // An entity is not found if what its order reads has changed since, such as a Date set in place.
  const isSound = kept.size === state.sorted.size - gone.length;
  return isSound ? kept.addAll(come) : kept.clear().addAll(byId.values());
}
