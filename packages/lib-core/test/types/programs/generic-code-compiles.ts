import { Order, SortedMap, SortedMultiset, SortedSet } from 'sortwood';
import type { Entry, NaturalKey, Options, SortedMapView, SortedSetView } from 'sortwood';

export function natural<K extends NaturalKey, V>(
  pairs: Entry<K, V>[],
  keys: K[],
  options?: Options<K>,
) {
  const map: SortedMap<K, V> = SortedMap.from(pairs, options).union(SortedMap.fromSorted(pairs));
  const set: SortedSet<K> = SortedSet.from(keys).union(SortedSet.from<K>(keys, options));
  const bag: SortedMultiset<K> = SortedMultiset.from(keys).map((key) => key);
  return [map.intersection(set), SortedMap.from<K, V>(pairs), SortedMap.empty<K, V>(), bag];
}

export function ordered<K, V, M extends SortedMapView<K, V>>(
  view: M,
  keys: SortedSetView<K>,
  options?: Options<K>,
) {
  const map: SortedMap<K, V> = SortedMap.from(view, options).union(view).difference(view);
  const set: SortedSet<K> = SortedSet.from(keys).intersection(keys).union(SortedSet.from<K>(keys));
  const pairs: SortedMap<K, [V, V]> = map.intersection(view, (a, b): [V, V] => [a, b]);
  return [map.diff(view), map.intersection<V, V>(view, (a) => a), set.isSubsetOf(keys), pairs];
}

export function prefixed<K extends string>(set: SortedSet<K>, prefix: string & K) {
  return SortedSet.from<string>(set).range({ prefix });
}

type Level = 'low' | 'high';
declare const levels: SortedMap<Level, number | null>;
declare const either: SortedSet<number> | number[];
declare const names: SortedMap<number, string>[];
export const wider: SortedMap<string, unknown> = SortedMap.from<string, unknown>(levels);
export const fromLiteral: SortedMap<Level, number | null> = SortedMap.from([['low', null]]);
export const none: SortedMap<Level, Date> = SortedMap.from([]);
export const joined = levels.union(SortedMap.of(['low', null])).equals(SortedMap.empty());
export const cut = levels.difference(SortedSet.of('low')).intersection(SortedSet.empty<Level>());
export const copied: SortedSet<number> = SortedSet.from(either);
export const all = names.reduce((a, b) => a.union(b), SortedMap.empty<number, string>());
export const sets: SortedSet<number>[] = [[1], [2]].map((items) => SortedSet.from(items));
export const loose: SortedMap<string, number> = SortedMap.from(JSON.parse('[]'));
export const reversed = SortedSet.from([new Date()], { compare: Order.reverse() })
  .first()
  ?.getTime();
export const pairKeys: SortedSet<[number, string]> = SortedSet.from([[1, 'a']]);
