import { isPlain } from '@reduxjs/toolkit';
import { brandOf } from '#core/support/brand.js';
import { show } from '#core/support/show.js';
import { collectionOf, failingRuns, isMap, keyPasses, passes } from './verdicts.js';

/** A step of a path in Redux Toolkit's warning, and what is there. */
type Child = [step: string, value: unknown];

/**
 * Settings for `getDefaultMiddleware({ serializableCheck })`. They accept collections, views and
 * histories, and hold what is inside them to Redux Toolkit's own rule, except that a key may be a
 * Date or a bigint. What has passed is not walked again, so a check costs O(log n) for each change.
 * The first sight of a large collection is O(n), and may exceed `warnAfter` once. A value changed
 * in place after it has passed goes unnoticed.
 *
 * Spread them to add other settings. Warnings and `ignoredPaths` name a map's value by its key, as
 * `bids.99`, and the rest by position: `bids.keys.0`, `sorted.0`, and `states.0` in a history. An
 * `isSerializable` of your own should call this one for what it does not know. What passes only by
 * your settings is looked at on every dispatch.
 *
 * @example
 * serializableCheck.isSerializable(SortedMap.of([1, 'a'])); // true
 * serializableCheck.isSerializable(new Map()); // false
 */
export const serializableCheck: {
  readonly isSerializable: (value: unknown) => boolean;
  readonly getEntries: (value: unknown) => [string, unknown][];
} = {
  isSerializable: (value) => isPlain(value) || brandOf(value) !== undefined,
  getEntries: (value) =>
    brandOf(value) ? suspectsIn(value as object) : Object.entries(value as object),
};

/**
 * Only the children that do not pass. Redux Toolkit has the last word on those, so that the
 * program's own `ignoredPaths` and `isSerializable` still apply.
 */
function suspectsIn(value: object): Child[] {
  const isHistory = brandOf(value) === 'UndoHistory';
  const suspects: Child[] = [];
  for (const [start, run] of failingRuns(collectionOf(value))) {
    let index = start;
    run.forEach((child: unknown, key: unknown) => {
      if (!keyPasses(key)) suspects.push([isMap(run) ? `keys.${index}` : `${index}`, key]);
      if (isMap(run) && !passes(child)) {
        if (isHistory) suspects.push([`states.${index}`, (child as { state: unknown }).state]);
        else suspects.push([typeof key === 'string' ? key : show(key), child]);
      }
      index++;
    });
  }
  return suspects;
}
