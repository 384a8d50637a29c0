import { SortedMap, type SortedMapView, type SortedSet } from 'sortwood';

declare const map: SortedMap<number, string>;
declare const view: SortedMapView<number, string>;
declare const paths: SortedSet<readonly [folder: string, line: number]>;
declare const selectedId: number | null | undefined;

map.get(selectedId);
map.delete(selectedId).has(selectedId);
map.range({ gte: selectedId ?? undefined });
paths.range({ prefix: ['src'] });

// @ts-expect-error An order query needs a real key.
map.floorKey(selectedId);
// @ts-expect-error So does a write.
map.set(selectedId, 'a');
// @ts-expect-error The wrong kind of key.
map.set('1', 'a');
// @ts-expect-error The wrong kind of value.
map.set(1, 1);
// @ts-expect-error An unknown bound.
map.range({ from: 1 });
// @ts-expect-error Numbers have no prefix.
map.range({ prefix: 1 });
// @ts-expect-error A prefix starts with the first part.
paths.range({ prefix: [1] });
// @ts-expect-error An unknown option.
SortedMap.empty<number, string>({ comparator: () => 0 });
// @ts-expect-error A plain object is no iterable.
SortedMap.from({ a: 1 });
// @ts-expect-error An entry is a pair.
SortedMap.of([1, 'a', 'b']);
// @ts-expect-error A view has no writes.
view.set(1, 'a');
// @ts-expect-error A view is no map.
export const notAMap: SortedMap<number, string> = view;
// @ts-expect-error The size is read-only.
map.size = 0;
// @ts-expect-error So is an entry.
map.firstEntry()![1] = 'b';
// @ts-expect-error A set has no values to combine.
map.intersection(map.keySet(), (mine) => mine);
// @ts-expect-error A factory is no constructor.
new SortedMap();

// Immer's Draft type would turn either of these into a built-in collection.
// @ts-expect-error Not a ReadonlyMap.
export const builtInMap: ReadonlyMap<number, string> = map;
// @ts-expect-error Not a ReadonlySet.
export const builtInSet: ReadonlySet<number> = map.keySet().toSortedSet();
