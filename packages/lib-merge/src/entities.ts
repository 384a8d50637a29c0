import { ENTITY_ORDER } from '#core/support/protocol.js';
import { isMap, isSet, type AnyMap, type AnySet } from './entries.js';
import type { Fields } from './fields.js';

// The state of an entity adapter, in which `sorted` is an index of `byId` and not data of its own.

export type EntityState = Fields & { readonly byId: AnyMap; readonly sorted: AnySet };

export function isEntityState(fields: Fields): fields is EntityState {
  return isMap(fields.byId) && ENTITY_ORDER in fields.byId.compare && isSet(fields.sorted);
}

/** The `sorted` of `state`, brought in step with another `byId`. O(d log n). */
export function sortedFor(state: EntityState, byId: AnyMap): AnySet {
  const changes = state.byId.diff(byId);
  const kept = state.sorted.deleteAll(
    changes.flatMap((c) => (c.type === 'add' ? [] : [c.previous])),
  );
  const sorted = kept.addAll(changes.flatMap((c) => (c.type === 'delete' ? [] : [c.value])));
  const removed = changes.filter((change) => change.type !== 'add').length;
  // An entity is not found if what its order reads has changed since, such as a Date set in place.
  return kept.size === state.sorted.size - removed ? sorted : sorted.clear().addAll(byId.values());
}
