import { checkFunction } from '../support/arguments.js';
import { label } from '../support/label.js';
import { EMPTY, type Node } from '../tree/node.js';
import { keyOf } from '../tree/spot.js';
import type {
  Bounds,
  Neighbors,
  Options,
  SetChange,
  SetDiffOptions,
  SortedIterator,
} from '../types/common.js';
import type { SortedSet, SortedSetBuilder } from '../types/set.js';
import type { SortedSetView } from '../types/set-view.js';
import {
  combined,
  DIFFERENCE,
  INTERSECTION,
  SYMMETRIC_DIFFERENCE,
  UNION,
} from '../window/algebra.js';
import { windowOf } from '../window/holder.js';
import { ItemIterator } from '../window/iterators.js';
import type { Argument } from '../window/operand.js';
import { detach, neighbors } from '../window/reads.js';
import { diff, equals, isDisjoint, isSubset, isSuperset } from '../window/relations.js';
import { whole, type Window } from '../window/window.js';
import {
  patched,
  splitAt,
  withAll,
  withKey,
  without,
  withoutIndex,
  withoutAll,
  withoutRange,
} from '../window/writes.js';
import { SetBuilder } from './builders.js';
import { BaseItemView, mapItems } from './item-view.js';

function items(source: unknown, method: string): Argument {
  return { source: source as Iterable<unknown>, keysOnly: true, caller: `SortedSet.${method}` };
}

export class TreeSetView<T>
  extends BaseItemView<T, SortedSetView<T>, SortedSet<T>>
  implements SortedSetView<T>
{
  protected viewOf(window: Window<T, unknown>): SortedSetView<T> {
    return new TreeSetView(window);
  }

  protected subsetOf(window: Window<T, unknown>): SortedSet<T> {
    return new TreeSet(window);
  }

  neighbors(item: T): Neighbors<T> {
    return neighbors(windowOf(this), item, keyOf, 'SortedSet.neighbors');
  }

  toSortedSet(): SortedSet<T> {
    return new TreeSet(detach(windowOf(this), true));
  }

  entries(): SortedIterator<readonly [T, T]> {
    return new ItemIterator(windowOf(this), false, (item: T) => [item, item] as const);
  }

  map<U>(convert: (item: T) => U, options?: Options<U>): SortedSet<U> {
    return new TreeSet(mapItems(this, convert, options));
  }

  isSubsetOf(other: unknown): boolean {
    return isSubset(windowOf(this), items(other, 'isSubsetOf'));
  }

  isSupersetOf(other: unknown): boolean {
    return isSuperset(windowOf(this), items(other, 'isSupersetOf'));
  }

  isDisjointFrom(other: unknown): boolean {
    return isDisjoint(windowOf(this), items(other, 'isDisjointFrom'));
  }

  equals(other: unknown, options?: SetDiffOptions<T>): boolean {
    return equals(windowOf(this), items(other, 'equals'), options);
  }

  diff(next: unknown, options?: SetDiffOptions<T>): SetChange<T>[] {
    return diff(windowOf(this), items(next, 'diff'), options) as SetChange<T>[];
  }
}

export class TreeSet<T> extends TreeSetView<T> implements SortedSet<T> {
  protected override subsetOf(window: Window<T, unknown>): SortedSet<T> {
    return window.size === this.size ? this : new TreeSet(window);
  }

  override toSortedSet(): SortedSet<T> {
    return this;
  }

  add(item: T): SortedSet<T> {
    return next(this, withKey(windowOf(this), item, item, 'SortedSet.add'));
  }

  delete(item: unknown): SortedSet<T> {
    return next(this, without(windowOf(this), item));
  }

  clear(): SortedSet<T> {
    return next(this, EMPTY);
  }

  addAll(items: Iterable<T>): SortedSet<T> {
    return next(this, withAll(windowOf(this), items, 'SortedSet.addAll'));
  }

  deleteAll(items: Iterable<unknown>): SortedSet<T> {
    return next(this, withoutAll(windowOf(this), items, 'SortedSet.deleteAll'));
  }

  deleteRange(bounds: Bounds<T>): SortedSet<T> {
    return next(this, withoutRange(windowOf(this), bounds, 'SortedSet.deleteRange'));
  }

  pollFirst(): [T | undefined, SortedSet<T>] {
    return [this.at(0), next(this, withoutIndex(windowOf(this), 0))];
  }

  pollLast(): [T | undefined, SortedSet<T>] {
    return [this.at(-1), next(this, withoutIndex(windowOf(this), -1))];
  }

  split(item: T): [SortedSet<T>, T | undefined, SortedSet<T>] {
    const [below, exact, above] = splitAt(windowOf(this), item, 'SortedSet.split');
    return [next(this, below), exact && keyOf(exact), next(this, above)];
  }

  union(other: unknown): SortedSet<T> {
    return next(this, combined(windowOf(this), items(other, 'union'), UNION));
  }

  intersection(other: unknown): SortedSet<T> {
    return next(this, combined(windowOf(this), items(other, 'intersection'), INTERSECTION));
  }

  difference(other: unknown): SortedSet<T> {
    return next(this, combined(windowOf(this), items(other, 'difference'), DIFFERENCE));
  }

  symmetricDifference(other: unknown): SortedSet<T> {
    return next(
      this,
      combined(windowOf(this), items(other, 'symmetricDifference'), SYMMETRIC_DIFFERENCE),
    );
  }

  patch(changes: Iterable<SetChange<T>>): SortedSet<T> {
    return next(this, patched(windowOf(this), changes, 'SortedSet.patch'));
  }

  toBuilder(): SortedSetBuilder<T> {
    return new SetBuilder<T>(this, windowOf(this), TreeSet);
  }

  edit(change: (builder: SortedSetBuilder<T>) => void): SortedSet<T> {
    checkFunction(change, 'SortedSet.edit');
    const builder = this.toBuilder();
    change(builder);
    return builder.build();
  }
}

label(TreeSetView, 'SortedSet', 'SortedSetView');
label(TreeSet, 'SortedSet', 'SortedSet');

/** The version of `set` that has `root`: `set` itself if nothing changed. */
function next<T>(set: TreeSet<T>, root: Node<T, unknown>): SortedSet<T> {
  const window = windowOf(set);
  return root === window.root ? set : new TreeSet(whole(root, window.layout));
}
