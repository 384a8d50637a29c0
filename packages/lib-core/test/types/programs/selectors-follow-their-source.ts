import { createSelector } from '@reduxjs/toolkit';
import { Order, type SortedMap, type SortedMultiset, type SortedSet } from 'sortwood';
import { memoFilter, memoGroupBy } from 'sortwood/memo';
import { typeOf } from './exactly.js';

type Column = 'todo' | 'done';
interface Card {
  id: number;
  column: Column;
  owner?: { name: string };
}
type Cards = SortedMap<number, Card>;
declare const map: Cards;
declare const set: SortedSet<Card>;
declare const bag: SortedMultiset<Card>;

const isOpen = memoFilter((card: Pick<Card, 'column'>) => card.column === 'todo');
typeOf(isOpen(map)).is<Cards>();
typeOf(isOpen(map.reversed())).is<Cards>();
typeOf(isOpen(set)).is<SortedSet<Card>>();
typeOf(isOpen(set.slice(1))).is<SortedSet<Card>>();
typeOf(isOpen<number, Card>(map)).is<Cards>();
typeOf([map].map(isOpen)).is<Cards[]>();
export const open: ReturnType<typeof isOpen> = isOpen(map);
export const openSize = open.firstKey();
export const asFunction: (cards: Cards) => Cards = isOpen;
export const generic = <K, V extends Card, M extends SortedMap<K, V>>(cards: M): SortedMap<K, V> =>
  isOpen(cards);
export const genericSet = <T extends Card>(cards: SortedSet<T>): SortedSet<T> => isOpen(cards);

declare const sparse: SortedSet<string | null>;
typeOf(memoFilter((item: string | null) => item !== null)(sparse)).is<SortedSet<string>>();

const byColumn = memoGroupBy((card: Card) => card.column);
typeOf(byColumn(map)).is<SortedMap<Column, Cards>>();
typeOf(byColumn(set.reversed())).is<SortedMap<Column, SortedSet<Card>>>();
typeOf(memoGroupBy((card: Card) => card.owner?.name)(map)).is<SortedMap<string, Cards>>();
typeOf(memoGroupBy((_: Card, id: number) => id % 2)(map)).is<SortedMap<number, Cards>>();
const newestFirst = memoGroupBy((card: Card) => card.id, { compare: Order.reverse() });
typeOf(newestFirst(map)).is<SortedMap<number, Cards>>();
const byOwner = memoGroupBy((card: Card) => card.owner, { compare: Order.by(({ name }) => name) });
typeOf(byOwner(map)).is<SortedMap<{ name: string }, Cards>>();

typeOf(createSelector([() => map], isOpen)(undefined)).is<Cards>();
typeOf(createSelector([() => set], byColumn)(undefined)).is<SortedMap<Column, SortedSet<Card>>>();

// @ts-expect-error A multiset has no diff to follow.
byColumn(bag);
// @ts-expect-error Nor has a built-in collection.
isOpen(new Set(set));
// @ts-expect-error The items are no cards.
isOpen(sparse);
// @ts-expect-error A set's key is its item, not a number.
memoGroupBy((_: Card, id: number) => id)(set);
// @ts-expect-error An object has no natural order.
memoGroupBy((card: Card) => card.owner);
