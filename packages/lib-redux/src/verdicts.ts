import { isPlain } from '@reduxjs/toolkit';
import type { Entry, SortedMapView, SortedSetView } from 'sortwood';
import { memoReduce } from 'sortwood/memo';
import { isObject } from '#core/support/arguments.js';
import { brandOf } from '#core/support/brand.js';
import { STEPS } from '#core/support/protocol.js';
import { isDate } from '#core/support/show.js';

// Which values are serializable through and through. Each object and tree node is judged once.

type AnyMap = SortedMapView<unknown, unknown>;
/** A multiset has all the reads of a set that are used here. */
export type Collection = AnyMap | SortedSetView<unknown>;

type History = { readonly [STEPS]: AnyMap };

const verdicts = /* @__PURE__ */ new WeakMap<object, boolean>();

const both = (first: boolean, second: boolean): boolean => first && second;
const allEntriesPass = /* @__PURE__ */ memoReduce({
  empty: true,
  of: (value: unknown, key: unknown) => keyPasses(key) && passes(value),
  combine: both,
});
const allItemsPass = /* @__PURE__ */ memoReduce({ empty: true, of: keyPasses, combine: both });

export function passes(value: unknown): boolean {
  if (!isObject(value)) return isPlain(value);
  let verdict = verdicts.get(value);
  if (verdict === undefined) {
    // What a cycle finds when it comes back here.
    verdicts.set(value, false);
    verdict = brandOf(value)
      ? allPass(collectionOf(value))
      : isPlain(value) && Object.values(value).every(passes);
    verdicts.set(value, verdict);
  }
  return verdict;
}

/** Every key of the natural order is as much ours as the collection is. */
export function keyPasses(key: unknown): boolean {
  return isKeyData(key) || passes(key);
}

/** Plain values, bigints, Dates, and arrays of these with no cycle. */
function isKeyData(key: unknown, within: unknown[] = []): boolean {
  if (!Array.isArray(key))
    return isObject(key) ? isDate(key) : typeof key === 'bigint' || isPlain(key);
  return !within.includes(key) && key.every((part) => isKeyData(part, [...within, key]));
}

export function isMap(value: unknown): value is AnyMap {
  return brandOf(value)?.startsWith('SortedMap') ?? false;
}

/** A collection itself, or the steps of a history. */
export function collectionOf(value: object): Collection {
  return brandOf(value) === 'UndoHistory' ? (value as History)[STEPS] : (value as Collection);
}

function allPass(collection: Collection): boolean {
  return isMap(collection) ? allEntriesPass(collection) : allItemsPass(collection);
}

/** A full leaf. Judging part of one reads its entries, so halving any further saves nothing. */
const SHORT_RUN = 64;

/** The runs of `collection` that hold something which does not pass, each under its first index. */
export function failingRuns(collection: Collection, start = 0): Entry<number, Collection>[] {
  if (allPass(collection)) return [];
  if (collection.size <= SHORT_RUN) return [[start, collection]];
  const half = collection.size >> 1;
  return failingRuns(collection.slice(0, half), start).concat(
    failingRuns(collection.slice(half), start + half),
  );
}
