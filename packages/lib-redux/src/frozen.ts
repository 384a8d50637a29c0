import type { EntityId } from '@reduxjs/toolkit';
import { memoReduce } from 'sortwood/memo';
import type { Adopt } from '#core/support/protocol.js';
import { autoFreeze, autoFreezeEach } from './drafts.js';
import type { SortedEntityState } from './types.js';

// Immer would freeze a state's entities, but does not look inside collections.

/** The `byId` of each state whose entities are known to be frozen. */
const frozen = /* @__PURE__ */ new WeakSet<object>();

/** Visits only the subtrees that no earlier sweep has, in any version. */
const sweep = /* @__PURE__ */ memoReduce<unknown, unknown, void>({
  empty: undefined,
  of: (entity) => void autoFreeze(entity),
  combine: () => undefined,
});

/** O(1), unless the state was parsed or built by hand. */
export function freezeEntities<T, Id extends EntityId>(state: SortedEntityState<T, Id>): void {
  if (frozen.has(state.byId)) return;
  sweep(state.byId);
  sweep(state.sorted);
  frozen.add(state.byId);
}

/** Freezes what is new in a `byId`, so that a write to it need not look at the rest. */
export const adopt: Adopt = (byId, base, added) => {
  if (base && base.size > 0 && !frozen.has(base)) return;
  autoFreezeEach(added);
  frozen.add(byId);
};
