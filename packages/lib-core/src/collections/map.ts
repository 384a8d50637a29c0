import { badArgument, checkFunction } from '../support/arguments.js';
import { label } from '../support/label.js';
import { forEach } from '../tree/cursor.js';
import { mapValues } from '../tree/map-values.js';
import { EMPTY, type Node } from '../tree/node.js';
import { entryOf, keyOf, valueOf } from '../tree/spot.js';
import type {
  Bounds,
  Change,
  DiffOptions,
  Entry,
  Inclusivity,
  Neighbors,
  SortedIterator,
} from '../types/common.js';
import type { SortedMap, SortedMapBuilder } from '../types/map.js';
import type { SortedMapView } from '../types/map-view.js';
import type { SortedSetView } from '../types/set-view.js';
import {
  combined,
  DIFFERENCE,
  INTERSECTION,
  SYMMETRIC_DIFFERENCE,
  UNION,
} from '../window/algebra.js';
import { between, head, tail } from '../window/bounds.js';
import { windowOf } from '../window/holder.js';
import { EntryIterator, ItemIterator } from '../window/iterators.js';
import { isSetLike } from '../window/keys-in.js';
import { isOf } from '../window/load.js';
import type { Argument } from '../window/operand.js';
import { detach, neighbors } from '../window/reads.js';
import { diff, equals } from '../window/relations.js';
import { CEILING, FLOOR, HIGHER, LOWER, whole, type Window } from '../window/window.js';
import {
  patched,
  splitAt,
  updated,
  withAll,
  withKey,
  without,
  withoutIndex,
  withoutAll,
  withoutRange,
} from '../window/writes.js';
import { MapBuilder } from './builders.js';
import { TreeSetView } from './set.js';
import { BaseView } from './view.js';

function entries(source: Iterable<unknown>, method: string): Argument {
  const argument = entriesOrKeys(source, method);
  if (argument.keysOnly) throw badArgument(argument.caller, 'a map or a view of one', source);
  return argument;
}

function entriesOrKeys(source: Iterable<unknown>, method: string): Argument {
  const keysOnly = isOf('SortedSet', source) || source instanceof Set || isSetLike(source);
  return { source, keysOnly, caller: `SortedMap.${method}` };
}

class TreeMapView<K, V>
  extends BaseView<K, V, Entry<K, V>, SortedMapView<K, V>, SortedMap<K, V>>
  implements SortedMapView<K, V>
{
  protected viewOf(window: Window<K, V>): SortedMapView<K, V> {
    return new TreeMapView(window);
  }

  protected subsetOf(window: Window<K, V>): SortedMap<K, V> {
    return new TreeMap(window);
  }

  get(key: unknown): V | undefined {
    return windowOf(this).lookUp(key, valueOf);
  }

  getEntry(key: unknown): Entry<K, V> | undefined {
    return windowOf(this).lookUp(key, entryOf);
  }

  firstKey(): K | undefined {
    return windowOf(this).at(0, keyOf);
  }

  lastKey(): K | undefined {
    return windowOf(this).at(-1, keyOf);
  }

  firstEntry(): Entry<K, V> | undefined {
    return this.at(0);
  }

  lastEntry(): Entry<K, V> | undefined {
    return this.at(-1);
  }

  floorKey(key: K): K | undefined {
    return windowOf(this).nearest(key, FLOOR, 'SortedMap.floorKey', keyOf);
  }

  ceilingKey(key: K): K | undefined {
    return windowOf(this).nearest(key, CEILING, 'SortedMap.ceilingKey', keyOf);
  }

  lowerKey(key: K): K | undefined {
    return windowOf(this).nearest(key, LOWER, 'SortedMap.lowerKey', keyOf);
  }

  higherKey(key: K): K | undefined {
    return windowOf(this).nearest(key, HIGHER, 'SortedMap.higherKey', keyOf);
  }

  floorEntry(key: K): Entry<K, V> | undefined {
    return windowOf(this).nearest(key, FLOOR, 'SortedMap.floorEntry', entryOf);
  }

  ceilingEntry(key: K): Entry<K, V> | undefined {
    return windowOf(this).nearest(key, CEILING, 'SortedMap.ceilingEntry', entryOf);
  }

  lowerEntry(key: K): Entry<K, V> | undefined {
    return windowOf(this).nearest(key, LOWER, 'SortedMap.lowerEntry', entryOf);
  }

  higherEntry(key: K): Entry<K, V> | undefined {
    return windowOf(this).nearest(key, HIGHER, 'SortedMap.higherEntry', entryOf);
  }

  neighbors(key: K): Neighbors<Entry<K, V>> {
    return neighbors(windowOf(this), key, entryOf, 'SortedMap.neighbors');
  }

  headMap(to: K, inclusive = false): SortedMapView<K, V> {
    return this.viewOf(head(windowOf(this), to, inclusive, 'SortedMap.headMap'));
  }

  tailMap(from: K, inclusive = true): SortedMapView<K, V> {
    return this.viewOf(tail(windowOf(this), from, inclusive, 'SortedMap.tailMap'));
  }

  subMap(from: K, to: K, options?: Inclusivity): SortedMapView<K, V> {
    return this.viewOf(between(windowOf(this), from, to, options, 'SortedMap.subMap'));
  }

  keySet(): SortedSetView<K> {
    return new TreeSetView<K>(windowOf(this));
  }

  toSortedMap(): SortedMap<K, V> {
    return new TreeMap(detach(windowOf(this), false));
  }

  values(): SortedIterator<V> {
    return new ItemIterator(windowOf(this), true);
  }

  entries(): SortedIterator<Entry<K, V>> {
    return new EntryIterator(windowOf(this));
  }

  [Symbol.iterator](): SortedIterator<Entry<K, V>> {
    return this.entries();
  }

  forEach(visit: (value: V, key: K, view: SortedMapView<K, V>) => void): void {
    checkFunction(visit, 'SortedMap.forEach');
    const window = windowOf(this);
    forEach(window, window.reversed, visit, this);
  }

  mapValues<W>(convert: (value: V, key: K) => W): SortedMap<K, W> {
    checkFunction(convert, 'SortedMap.mapValues');
    const map = this.toSortedMap() as TreeMap<K, V>;
    return next(map as unknown as TreeMap<K, W>, mapValues(windowOf(map).root, convert));
  }

  diff(next: Iterable<unknown>, options?: DiffOptions<K, V>): Change<K, V>[] {
    return diff(windowOf(this), entries(next, 'diff'), options) as Change<K, V>[];
  }

  equals(other: Iterable<unknown>, options?: DiffOptions<K, V>): boolean {
    return equals(windowOf(this), entries(other, 'equals'), options);
  }
}

export class TreeMap<K, V> extends TreeMapView<K, V> implements SortedMap<K, V> {
  protected override subsetOf(window: Window<K, V>): SortedMap<K, V> {
    return window.size === this.size ? this : new TreeMap(window);
  }

  override toSortedMap(): SortedMap<K, V> {
    return this;
  }

  set(key: K, value: V): SortedMap<K, V> {
    return next(this, withKey(windowOf(this), key, value, 'SortedMap.set'));
  }

  delete(key: unknown): SortedMap<K, V> {
    return next(this, without(windowOf(this), key));
  }

  clear(): SortedMap<K, V> {
    return next(this, EMPTY);
  }

  update(key: K, change: (value: V | undefined) => V | undefined): SortedMap<K, V> {
    return next(this, updated(windowOf(this), key, change, 'SortedMap.update'));
  }

  setAll(entries: Iterable<Entry<K, V>>): SortedMap<K, V> {
    return next(this, withAll(windowOf(this), entries, 'SortedMap.setAll'));
  }

  deleteAll(keys: Iterable<unknown>): SortedMap<K, V> {
    return next(this, withoutAll(windowOf(this), keys, 'SortedMap.deleteAll'));
  }

  deleteRange(bounds: Bounds<K>): SortedMap<K, V> {
    return next(this, withoutRange(windowOf(this), bounds, 'SortedMap.deleteRange'));
  }

  pollFirst(): [Entry<K, V> | undefined, SortedMap<K, V>] {
    return [this.at(0), next(this, withoutIndex(windowOf(this), 0))];
  }

  pollLast(): [Entry<K, V> | undefined, SortedMap<K, V>] {
    return [this.at(-1), next(this, withoutIndex(windowOf(this), -1))];
  }

  split(key: K): [SortedMap<K, V>, Entry<K, V> | undefined, SortedMap<K, V>] {
    const [below, exact, above] = splitAt(windowOf(this), key, 'SortedMap.split');
    return [next(this, below), exact && entryOf(exact), next(this, above)];
  }

  union(other: Iterable<unknown>, combine?: (mine: V, theirs: V, key: K) => V): SortedMap<K, V> {
    return next(this, combined(windowOf(this), entries(other, 'union'), UNION, combine));
  }

  intersection<W, R = V>(
    other: Iterable<unknown>,
    combine?: (mine: V, theirs: W, key: K) => R,
  ): SortedMap<K, R> {
    const argument = (combine ? entries : entriesOrKeys)(other, 'intersection');
    const result = next(this, combined(windowOf(this), argument, INTERSECTION, combine));
    return result as SortedMap<K, unknown> as SortedMap<K, R>;
  }

  difference(other: Iterable<unknown>): SortedMap<K, V> {
    return next(this, combined(windowOf(this), entriesOrKeys(other, 'difference'), DIFFERENCE));
  }

  symmetricDifference(other: Iterable<unknown>): SortedMap<K, V> {
    return next(
      this,
      combined(windowOf(this), entries(other, 'symmetricDifference'), SYMMETRIC_DIFFERENCE),
    );
  }

  patch(changes: Iterable<Change<K, V>>): SortedMap<K, V> {
    return next(this, patched(windowOf(this), changes, 'SortedMap.patch'));
  }

  toBuilder(): SortedMapBuilder<K, V> {
    return new MapBuilder<K, V>(this, windowOf(this), TreeMap);
  }

  edit(change: (builder: SortedMapBuilder<K, V>) => void): SortedMap<K, V> {
    checkFunction(change, 'SortedMap.edit');
    const builder = this.toBuilder();
    change(builder);
    return builder.build();
  }
}

label(TreeMapView, 'SortedMap', 'SortedMapView');
label(TreeMap, 'SortedMap', 'SortedMap');

/** The version of `map` that has `root`: `map` itself if nothing changed. */
function next<K, V>(map: TreeMap<K, V>, root: Node<K, V>): SortedMap<K, V> {
  const window = windowOf(map);
  return root === window.root ? map : new TreeMap(whole(root, window.layout));
}
