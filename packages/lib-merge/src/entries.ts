import {
  Order,
  type Change,
  type Comparator,
  type Entry,
  type SortedMap,
  type SortedSet,
} from 'sortwood';
import { brandOf } from '#core/support/brand.js';

// Maps and sets under one description: a set is a map from each item to itself.

export type AnyMap = SortedMap<unknown, unknown>;
export type AnySet = SortedSet<unknown>;
export type Collection = AnyMap | AnySet;
export type AnyEntry = Entry<unknown, unknown>;

/** One key's entry in two versions. One of the two may be missing. */
export interface Edit {
  readonly key: unknown;
  before?: AnyEntry;
  after?: AnyEntry;
}

export function isMap(value: unknown): value is AnyMap {
  return brandOf(value) === 'SortedMap';
}

export function isSet(value: unknown): value is AnySet {
  return brandOf(value) === 'SortedSet';
}

export function entryAt(collection: Collection, key: unknown): AnyEntry | undefined {
  if (isMap(collection)) return collection.getEntry(key);
  const index = collection.indexOf(key);
  if (index < 0) return undefined;
  const item = collection.at(index);
  return [item, item];
}

/** An edit for each key whose entries differ in the two versions. Keys tie as `compare` says. */
export function editsBetween(
  from: Collection,
  to: Collection,
  compare: Comparator<unknown>,
): Edit[] {
  try {
    return editsInOrder(from, to, compare);
  } catch (error) {
    // Natural order has no walk over two kinds of key, such as ids that were numbers and are now
    // strings, but it can look each up.
    if (from.compare !== Order.natural && from.compare !== Order.reverse()) throw error;
    return editsByLookUp(from, to);
  }
}

function editsByLookUp(from: Collection, to: Collection): Edit[] {
  const keys = [...from.keys(), ...[...to.keys()].filter((key) => !from.has(key))];
  return keys.map((key) => ({ key, before: entryAt(from, key), after: entryAt(to, key) }));
}

function editsInOrder(from: Collection, to: Collection, compare: Comparator<unknown>): Edit[] {
  const changes: Change<unknown, unknown>[] = (from as AnyMap).diff(to as AnyMap, {
    sameKey: Object.is,
  });
  if (compare !== from.compare) changes.sort((a, b) => compare(a.key, b.key));
  const hasValues = isMap(from);
  const edits: Edit[] = [];
  for (const change of changes) {
    const { key } = change;
    // A key that gave way to one it ties with comes as a delete and an add.
    let edit = edits[edits.length - 1];
    if (!edit || !ties(edit.key, key, compare)) edits.push((edit = { key }));
    if (change.type !== 'add') edit.before = [key, hasValues ? change.previous : key];
    if (change.type !== 'delete') edit.after = [key, hasValues ? change.value : key];
  }
  return edits;
}

export function ties(a: unknown, b: unknown, compare: Comparator<unknown>): boolean {
  return a === b || compare(a, b) === 0;
}

/** `collection` with each edit made. The edits start from its own entries. */
export function withEdits(collection: Collection, edits: readonly Edit[]): Collection {
  const gone: AnyEntry[] = [];
  const written: AnyEntry[] = [];
  for (const { before, after } of edits) {
    // The key stored first would stay, so one that is to be replaced must go.
    const keepsKey = before && after && Object.is(before[0], after[0]);
    if (before && !keepsKey) gone.push(before);
    if (after && !(keepsKey && Object.is(before[1], after[1]))) written.push(after);
  }
  if (isMap(collection)) {
    const none = collection.clear();
    return collection.difference(none.setAll(gone)).union(none.setAll(written));
  }
  const itemOf = ([item]: AnyEntry): unknown => item;
  return collection.difference(gone.map(itemOf)).union(written.map(itemOf));
}
