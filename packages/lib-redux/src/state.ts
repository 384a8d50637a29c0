import type { EntityId } from '@reduxjs/toolkit';
import { SortedMap, SortedSet } from 'sortwood';
import type { SortedEntityState } from './types.js';

/** The two collections of an adapter's state, or an error that says how they get lost. */
export function collectionsOf<T, Id extends EntityId>(
  state: SortedEntityState<T, Id>,
  caller: string,
): SortedEntityState<T, Id> {
  const { byId, sorted } = state ?? {};
  if (SortedMap.is(byId) && SortedSet.is(sorted)) return { byId, sorted };
  throw new TypeError(
    `${caller}: the state's byId must be a SortedMap and its sorted a SortedSet. Start from ` +
      'getInitialState(), and save and load the state with sortwood/codec, not plain JSON.',
  );
}
