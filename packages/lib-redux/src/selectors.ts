import {
  createDraftSafeSelectorCreator,
  lruMemoize,
  type createDraftSafeSelector,
  type EntityId,
} from '@reduxjs/toolkit';
import type { SortedMap, SortedSet } from 'sortwood';
import { checkFunction, checkOptions } from '#core/support/arguments.js';
import { remember } from './remember.js';
import type { Schema } from './schema.js';
import { trySort } from './sorted.js';
import { collectionsOf } from './state.js';
import type { SelectorOptions, SortedEntitySelectors, SortedEntityState } from './types.js';

export function createSelectors<T, Id extends EntityId, V>(
  { name, selectId, order }: Schema<T, Id>,
  selectState: (state: V) => SortedEntityState<T, Id> = (state) => state as never,
  options: SelectorOptions = {},
): SortedEntitySelectors<T, V, Id> {
  const caller = `${name}.getSelectors`;
  checkFunction(selectState, caller, 'selectState');
  checkOptions(options, ['createSelector'], caller);
  // Reselect's default would keep each result for as long as its state, which undo keeps for long.
  const {
    createSelector = createDraftSafeSelectorCreator({
      memoize: lruMemoize,
      argsMemoize: lruMemoize,
    }),
  } = options;
  checkFunction(createSelector, caller, 'createSelector');
  const select = createSelector as typeof createDraftSafeSelector;

  // A migration that wrote to `byId` itself has left `sorted` in the order that it was loaded in.
  const resorted = remember((byId: SortedMap<Id, T>) => ({ sorted: trySort(byId, order) }));
  function inOrder(state: SortedEntityState<T, Id>): SortedSet<T> {
    const { byId, sorted } = collectionsOf(state, name);
    return (sorted.compare === order.fallback?.compare && resorted(byId).sorted) || sorted;
  }

  // Keyed on the collections, so that a change to the slice's other fields builds nothing.
  const byIdOf = (state: V): SortedMap<Id, T> => collectionsOf(selectState(state), name).byId;
  const sortedOf = (state: V): SortedSet<T> => inOrder(selectState(state));
  const argument = <A>(_state: V, value: A): A => value;

  const selectors = {
    selectSorted: select([selectState], inOrder),
    selectAll: select(
      [sortedOf],
      remember((sorted: SortedSet<T>) => sorted.toArray()),
    ),
    selectIds: select([sortedOf, byIdOf], remember(stableIds(selectId))),
    selectEntities: select(
      [byIdOf],
      remember((byId: SortedMap<Id, T>) => Object.freeze(Object.fromEntries(byId))),
    ),
    selectTotal: select([byIdOf], (byId) => byId.size),
    selectById: select([byIdOf, argument<Id>], (byId, id) => byId.get(id)),
    selectByIds: select([byIdOf, argument<readonly Id[]>], entitiesByIds<T, Id>()),
  };
  // Reselect's types cannot work out a selector's parameters while `V` is unknown.
  return selectors as unknown as SortedEntitySelectors<T, V, Id>;
}

/** Each array of ids has a memory of its own, which goes when the array does. */
function entitiesByIds<T, Id extends EntityId>(): (
  byId: SortedMap<Id, T>,
  ids: readonly Id[],
) => T[] {
  const pickers = new WeakMap<object, (byId: SortedMap<Id, T>) => T[]>();
  return (byId, ids) => {
    const pick =
      pickers.get(ids) ??
      remember((map: SortedMap<Id, T>) =>
        ids.map((id) => map.get(id)).filter((entity) => entity !== undefined),
      );
    pickers.set(ids, pick);
    return pick(byId);
  };
}

/** Lists ids in order, giving the last array again while it is right: a list need not re-render. */
function stableIds<T, Id extends EntityId>(
  selectId: (entity: T) => Id,
): (sorted: SortedSet<T>, byId: SortedMap<Id, T>) => readonly Id[] {
  let last: (SortedEntityState<T, Id> & { ids: readonly Id[] }) | undefined;
  return (sorted, byId) => {
    const ids =
      last && haveSameIds(last, { byId, sorted })
        ? last.ids
        : Object.freeze(sorted.toArray((entity) => selectId(entity)));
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
