import { localize } from '#core/order/direction.js';
import { brandOf } from '#core/support/brand.js';
import { withoutDrafts } from './drafts.js';
import { isEntityState, sortedFor } from './entities.js';
import {
  editsBetween,
  entryAt,
  isMap,
  withEdits,
  type AnyEntry,
  type AnyMap,
  type Collection,
} from './entries.js';
import { fieldOf, namesOf, withFields, type FieldEdit, type Fields } from './fields.js';
import { commonKind, Depth, type History } from './kinds.js';
import { same } from './same.js';

/**
 * Gives the contents of `next`, made of `previous`'s objects and subtrees wherever they are equal,
 * and `previous` itself if all is. Selectors and diffs then see only what really changed. O(n).
 *
 * It knows the kinds that `merge` does, and also goes into arrays, by index. A collection keeps the
 * comparator of `next`, and shares subtrees only if `previous` has the same one.
 *
 * @example
 * const cached = SortedMap.of([1, { name: 'ash' }], [2, { name: 'elm' }]);
 * const fetched = SortedMap.of([1, { name: 'ash' }], [2, { name: 'oak' }]);
 * cached.diff(reconcile(cached, fetched)).length; // 1
 */
export function reconcile<S>(previous: unknown, next: S): S {
  return reuse(withoutDrafts(previous), withoutDrafts(next), new Depth('reconcile')) as S;
}

function reuse(previous: unknown, next: unknown, depth: Depth): unknown {
  if (Object.is(previous, next)) return previous;
  if (Array.isArray(previous) && Array.isArray(next)) return array(previous, next, depth.deeper());
  switch (commonKind(previous, next)) {
    case 'object':
      return object(previous as Fields, next as Fields, depth.deeper());
    case 'collection':
      return collection(previous as Collection, next as Collection, depth.deeper());
    case 'history':
      return history(previous as History, next as History, depth.deeper());
    default:
      return haveOneOrder(previous, next) && same(previous, next, depth) ? previous : next;
  }
}

/** False only of collections and views whose comparators differ. */
function haveOneOrder(a: unknown, b: unknown): boolean {
  if (!brandOf(a) || !brandOf(b)) return true;
  const [first, second] = [(a as Collection).compare, (b as Collection).compare];
  return first && second && localize(first) === localize(second);
}

function array(previous: unknown[], next: unknown[], depth: Depth): unknown[] {
  const itemOf = (index: number): unknown => fieldOf(previous as unknown as Fields, index);
  const items = Array.from(next, (item, index) => reuse(itemOf(index), item, depth));
  const isOld = (item: unknown, index: number): boolean => Object.is(item, itemOf(index));
  return items.length === previous.length && items.every(isOld) ? previous : items;
}

function object(previous: Fields, next: Fields, depth: Depth): Fields {
  const areEntities = isEntityState(previous) && isEntityState(next);
  const names = namesOf(next);
  const edits: FieldEdit[] = [];
  let isAllOld = names.length === namesOf(previous).length;
  function put(name: PropertyKey, value: unknown): void {
    isAllOld &&= Object.is(value, fieldOf(previous, name));
    if (!Object.is(value, fieldOf(next, name))) edits.push([name, value]);
  }
  for (const name of names) {
    if (areEntities && name === 'sorted') continue;
    const value = reuse(fieldOf(previous, name), fieldOf(next, name), depth);
    put(name, value);
    if (areEntities && name === 'byId') {
      const source = haveOneOrder(previous.sorted, next.sorted) ? previous : next;
      put('sorted', sortedFor(source, value as AnyMap));
    }
  }
  return isAllOld ? previous : withFields(next, edits, previous);
}

function collection(previous: Collection, next: Collection, depth: Depth): Collection {
  function reuseEntry(
    old: AnyEntry | undefined,
    fresh: AnyEntry | undefined,
  ): AnyEntry | undefined {
    if (!old || !fresh) return fresh;
    const value = reuse(old[1], fresh[1], depth);
    return [isMap(next) ? reuse(old[0], fresh[0], depth) : value, value];
  }

  if (haveOneOrder(previous, next)) {
    const edits = editsBetween(previous, next, previous.compare);
    return withEdits(
      previous,
      edits.map((edit) => ({ ...edit, after: reuseEntry(edit.before, edit.after) })),
    );
  }
  const edits = Array.from(next.entries(), (entry: AnyEntry) => {
    const [key] = entry;
    return { key, before: entry, after: reuseEntry(entryAt(previous, key), entry) };
  });
  return withEdits(next, edits);
}

function history(previous: History, next: History, depth: Depth): History {
  if (same(previous, next, depth)) return previous;
  return next.absorb(reuse(previous.present, next.present, depth));
}
