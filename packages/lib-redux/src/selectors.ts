import { createDraftSafeSelector, type EntityId } from '@reduxjs/toolkit';
import type { SortedMap, SortedSet } from 'sortwood';
import { checkFunction, checkOptions } from '#core/support/arguments.js';
import type { Schema } from './schema.js';
import { collectionsOf } from './state.js';
import type { SelectorOptions, SortedEntitySelectors, SortedEntityState } from './types.js';

export function createSelectors<T, Id extends EntityId, V>(
  { name, selectId }: Schema<T, Id>,
  selectState: (state: V) => SortedEntityState<T, Id> = (state) => state as never,
  options: SelectorOptions = {},
): SortedEntitySelectors<T, V, Id> {
  const caller = `${name}.getSelectors`;
  checkFunction(selectState, caller, 'selectState');
  checkOptions(options, ['createSelector'], caller);
  const { createSelector = createDraftSafeSelector } = options;
  checkFunction(createSelector, caller, 'createSelector');
  const select = createSelector as typeof createDraftSafeSelector;

  // Keyed on the collections, so that a change to the slice's other fields builds nothing.
  const byIdOf = (state: V): SortedMap<Id, T> => collectionsOf(selectState(state), name).byId;
  const sortedOf = (state: V): SortedSet<T> => collectionsOf(selectState(state), name).sorted;
  const argument = <A>(_state: V, value: A): A => value;

  const selectors = {
    selectSorted: select([selectState], (state) => collectionsOf(state, name).sorted),
    selectAll: select([sortedOf], (sorted) => [...sorted]),
    selectIds: select([byIdOf, sortedOf], stableIds(selectId)),
    selectEntities: select([byIdOf], (byId) => Object.freeze(Object.fromEntries(byId))),
    selectTotal: select([byIdOf], (byId) => byId.size),
    selectById: select([byIdOf, argument<Id>], (byId, id) => byId.get(id)),
    selectByIds: select([byIdOf, argument<readonly Id[]>], (byId, ids) =>
      ids.map((id) => byId.get(id)).filter((entity) => entity !== undefined),
    ),
  };
  // Reselect's types cannot work out a selector's parameters while `V` is unknown.
  return selectors as unknown as SortedEntitySelectors<T, V, Id>;
}

/** Lists ids in order, giving the last array again while it is right: a list need not re-render. */
function stableIds<T, Id extends EntityId>(
  selectId: (entity: T) => Id,
): (byId: SortedMap<Id, T>, sorted: SortedSet<T>) => readonly Id[] {
  let last: (SortedEntityState<T, Id> & { ids: readonly Id[] }) | undefined;
  return (byId, sorted) => {
    const ids =
      last && haveSameIds(last, { byId, sorted })
        ? last.ids
        : Object.freeze(Array.from(sorted, (entity) => selectId(entity)));
    last = { byId, sorted, ids };
    return ids;
  };
}

/** Entities that did not change keep their order, so it is enough that the others kept their places. */
function haveSameIds<T, Id extends EntityId>(
  before: SortedEntityState<T, Id>,
  after: SortedEntityState<T, Id>,
): boolean {
  if (before.byId.size !== after.byId.size) return false;
  if (before.sorted.compare !== after.sorted.compare) return false;
  return before.byId.diff(after.byId, { sameKey: Object.is }).every((change) => {
    if (change.type !== 'update') return false;
    const index = before.sorted.indexOf(change.previous);
    return index >= 0 && index === after.sorted.indexOf(change.value);
  });
}
