import { layoutFor } from '../window/load.js';
import { SortedMap } from '../collections/map-factory.js';
import { checkKey } from '../order/keys.js';
import type { NaturalKeyOr } from '../order/types.js';
import { checkFunction } from '../support/arguments.js';
import type { Change, CustomOrder, Options } from '../types/common.js';
import type { SortedMapView } from '../types/map-view.js';
import { changesBetween, EXACTLY, follow } from './follow.js';
import type { MapOrSet, Subset } from './source.js';

/**
 * A selector that sorts a map's or set's entries into groups, each in its source's order. A group
 * that no change touched stays the same object, an empty one goes, and `undefined` is no group.
 * `compare` orders the groups; of names that tie, a group has that of its first entry. For a set,
 * `groupOf` gets the item twice. O(n log n) at first, then O(log n) a change.
 *
 * @example
 * const byLength = memoGroupBy((word: string) => word.length);
 * const words = SortedSet.of('ash', 'birch', 'oak');
 * byLength(words).get(3); // SortedSet(2) { "ash", "oak" }
 * byLength(words.add('alder')).get(3) === byLength(words).get(3); // true
 */
export function memoGroupBy<K, V, G>(
  groupOf: (value: V, key: K) => G | undefined,
  options: CustomOrder<G>,
): <Key extends K, Value extends V, IfSet = unknown>(
  source: MapOrSet<Key, Value, IfSet>,
) => SortedMap<G, Subset<Key, Value, IfSet>>;
export function memoGroupBy<K, V, G extends NaturalKeyOr<'pass { compare }'>>(
  groupOf: (value: V, key: K) => G | undefined,
  options?: Options<G>,
): <Key extends K, Value extends V, IfSet = unknown>(
  source: MapOrSet<Key, Value, IfSet>,
) => SortedMap<G, Subset<Key, Value, IfSet>>;
export function memoGroupBy<K, V, G>(
  groupOf: (value: V, key: K) => G | undefined,
  options?: Options<G>,
): (source: never) => unknown {
  type Groups = SortedMap<G, SortedMap<K, V>>;
  checkFunction(groupOf, 'memoGroupBy');
  const { compare } = layoutFor('SortedMap', options, 'memoGroupBy');

  function byGroup(moves: Move<K, V>[]): SortedMap<G, Move<K, V>[]> {
    const lists = SortedMap.builder<G, Move<K, V>[]>({ compare });
    for (const move of moves) {
      const name = groupOf(move.type === 'add' ? move.value : move.previous, move.key);
      if (name === undefined) continue;
      checkKey(name, compare, 'memoGroupBy');
      const list = lists.get(name);
      if (list) list.push(move);
      else lists.set(name, [move]);
    }
    return lists.build();
  }

  function update(last: Groups, changes: Change<K, V>[], source: SortedMapView<K, V>): Groups {
    const empty = source.slice(0, 0).filter(Boolean);
    // The old values all leave first, so that the names of two versions never have to compare. A
    // group whose first entry changes is filed afresh, under that entry's name for it.
    return last.edit((groups) => {
      byGroup(changes.flatMap(leaving)).forEach((moves, name) => {
        const before = groups.get(name) ?? empty;
        const group = before.patch(moves);
        if (before.indexOf(moves[0].key) > 0) groups.set(name, group);
        else {
          groups.delete(name);
          group.slice(0, 1).forEach((value, key) => groups.set(groupOf(value, key) as G, group));
        }
      });
      byGroup(changes.flatMap(arriving)).forEach((moves, name) => {
        const group = (groups.get(name) ?? empty).patch(moves);
        if (group.indexOf(moves[0].key) === 0) groups.delete(name);
        groups.set(name, group);
      });
    });
  }

  return follow<K, V, Groups>('memoGroupBy', {
    takesSets: true,
    create: (source) =>
      update(SortedMap.empty({ compare }), changesBetween(source.slice(0, 0), source), source),
    update,
    reuse(last, known) {
      const changes = last.diff(known);
      const same = changes.flatMap((change) =>
        change.type === 'update' && change.previous.equals(change.value, EXACTLY)
          ? [[change.key, change.previous] as const]
          : [],
      );
      return same.length === changes.length ? last : known.setAll(same);
    },
  });
}

type Move<K, V> = Extract<Change<K, V>, { type: 'add' | 'delete' }>;

function leaving<K, V>(change: Change<K, V>): Move<K, V> | [] {
  return change.type === 'add'
    ? []
    : { type: 'delete', key: change.key, previous: change.previous };
}

function arriving<K, V>(change: Change<K, V>): Move<K, V> | [] {
  return change.type === 'delete' ? [] : { type: 'add', key: change.key, value: change.value };
}
