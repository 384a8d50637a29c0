import type { EntityId } from '@reduxjs/toolkit';
import { memoReduce } from 'sortwood/memo';
import { isBulk } from './by-id.js';
import { autoFreeze } from './drafts.js';
import type { SortedEntityState } from './types.js';

// Immer would freeze a state's entities, but does not look inside collections. A state that the
// adapter did not write, such as a loaded or merged one, is therefore swept for them.

/** For the `byId` of each state that is all frozen, how many changes it has had since a sweep. */
const unswept = /* @__PURE__ */ new WeakMap<object, number>();

/** True in a sweep that need only learn the subtrees, and so reads no entity. */
let isAllFrozen = false;

/** Visits only the subtrees that no earlier sweep has, in any version. */
const visitNew = /* @__PURE__ */ memoReduce<unknown, unknown, void>({
  empty: undefined,
  of: (entity) => void (isAllFrozen || autoFreeze(entity)),
  combine: () => undefined,
});

/** Freezes the entities of `state`, in O(log n) for each change since a relative was swept. */
export function freezeEntities<T, Id extends EntityId>(state: SortedEntityState<T, Id>): void {
  if (!unswept.has(state.byId)) sweep(state, false);
}

/** Notes that `after`, which is `changes` away from `before`, is all frozen too. */
export function noteFrozen<T, Id extends EntityId>(
  before: SortedEntityState<T, Id>,
  after: SortedEntityState<T, Id>,
  changes: number,
): void {
  const count = (unswept.get(before.byId) ?? 0) + changes;
  // A sweep after every write would double its cost, so small writes leave theirs to a later one.
  if (isBulk(count, after.byId.size)) sweep(after, true);
  else unswept.set(after.byId, count);
}

function sweep<T, Id extends EntityId>(state: SortedEntityState<T, Id>, isFrozen: boolean): void {
  isAllFrozen = isFrozen;
  visitNew(state.byId);
  visitNew(state.sorted);
  unswept.set(state.byId, 0);
}
