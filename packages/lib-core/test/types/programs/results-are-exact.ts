import { invert, SortedMap, SortedMultiset, SortedSet } from 'sortwood';
import type { Change, Entry, SortedMapBuilder, SortedMapView, SortedSetView } from 'sortwood';
import { typeOf } from './exactly.js';

type Names = SortedMap<number, string>;
type Found = Entry<number, string> | undefined;
declare const map: Names;
declare const set: SortedSet<string>;
declare const bag: SortedMultiset<string>;

typeOf(map.get(1)).is<string | undefined>();
typeOf(map.floorKey(1)).is<number | undefined>();
typeOf([map.at(0), map.firstEntry(), map.neighbors(1).lower, map.find(Boolean)]).is<Found[]>();
typeOf([...map]).is<Entry<number, string>[]>();
typeOf([...map.values()]).is<string[]>();
typeOf(new Map(map)).is<Map<number, string>>();
typeOf(map.range({ gt: 1 }).reversed().slice(1)).is<SortedMapView<number, string>>();
typeOf(map.keySet()).is<SortedSetView<number>>();
typeOf(map.headMap(1).filter(Boolean)).is<Names>();
typeOf(map.split(1)).is<[Names, Found, Names]>();
typeOf(map.pollFirst()).is<[Found, Names]>();
typeOf(map.reduce((total, value) => total + value.length, 0)).is<number>();
typeOf(map.toBuilder().set(1, 'a')).is<SortedMapBuilder<number, string>>();
typeOf(invert(map.diff(map))).is<Change<number, string>[]>();
typeOf(map.intersection(map.keySet())).is<Names>();
typeOf(map.intersection(map, (a, b) => a === b)).is<SortedMap<number, boolean>>();
map.update(1, (value) => void typeOf(value).is<string | undefined>());

typeOf(set.ceiling('a')).is<string | undefined>();
typeOf(set.union(new Set(['a'])).patch(invert(set.diff(['b'])))).is<SortedSet<string>>();
typeOf([...bag.entries()]).is<(readonly [number, string])[]>();
typeOf(bag.tailSet('a').toSortedMultiset()).is<SortedMultiset<string>>();

// Type guards narrow.
declare const sparse: SortedMap<number, string | null>;
typeOf(sparse.filter((value) => value !== null)).is<Names>();
declare const either: Names | string[];
if (SortedMap.is(either)) typeOf(either).is<Names>();
else typeOf(either).is<string[]>();
if (either instanceof SortedMap) typeOf(either).is<Names>();
declare const anything: unknown;
if (SortedSet.is(anything)) typeOf(anything).is<SortedSet<unknown>>();
if (SortedMultiset.is(anything)) typeOf(anything).is<SortedMultiset<unknown>>();

// A collection is a view, and one of narrower values is one of wider values.
export const view: SortedMapView<number, string | null> = map;
