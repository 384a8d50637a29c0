import { Order, SortedMap, SortedMultiset, SortedSet } from 'sortwood';
import { typeOf } from './exactly.js';

typeOf(SortedMap.of([1, 'a']).set(2, 'b')).is<SortedMap<number, string>>();
typeOf(SortedMap.of(['a', true], ['b', true])).is<SortedMap<string, boolean>>();
typeOf(SortedMap.from([[1, 'a']])).is<SortedMap<number, string>>();
typeOf(SortedMap.fromSorted([[1n, 0]])).is<SortedMap<bigint, number>>();
typeOf(SortedMap.from(new Map([[new Date(), 1]]))).is<SortedMap<Date, number>>();
typeOf(SortedMap.from([[1, 'a']], { compare: Order.reverse() })).is<SortedMap<number, string>>();
typeOf(SortedMap.groupBy([1], () => 'odd')).is<SortedMap<string, number[]>>();
typeOf(SortedMap.of([1, 'a']).mapValues(() => 0)).is<SortedMap<number, number>>();

typeOf(SortedSet.of(1).add(2)).is<SortedSet<number>>();
typeOf(SortedSet.of(true)).is<SortedSet<boolean>>();
typeOf(SortedSet.of([1, 2])).is<SortedSet<number[]>>();
typeOf(SortedSet.from(['a'])).is<SortedSet<string>>();
typeOf(SortedSet.from([1], { compare: (a, b) => b - a })).is<SortedSet<number>>();
typeOf(SortedSet.of(1).map(() => 'a')).is<SortedSet<string>>();
typeOf(SortedMultiset.of('a').add('b')).is<SortedMultiset<string>>();

// A type that was declared stays as it is.
type Level = 'low' | 'high';
type Id = string & { readonly brand: 'Id' };
declare const level: Level;
declare const id: Id;
typeOf(SortedMap.of([id, level])).is<SortedMap<Id, Level>>();
typeOf(SortedSet.of(level)).is<SortedSet<Level>>();
// @ts-expect-error Not a Level.
SortedSet.of(level).add('middle');

// A new collection suits the type of the place where it goes, as a built-in one does.
export const scores: SortedMap<string, number> = SortedMap.empty();
export const levels: SortedSet<Level> = SortedSet.of('low');
export const counts: SortedMap<Level, number | null> = SortedMap.of(['low', null]);
export const bag: SortedMultiset<Level> = SortedMultiset.from(['low']);
