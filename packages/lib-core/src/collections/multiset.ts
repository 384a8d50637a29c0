import { ask, hasPlace, trusting } from '../order/keys.js';
import { label } from '../support/label.js';
import { EMPTY, type Node } from '../tree/node.js';
import type { Bounds, Options, SetDiffOptions, SortedIterator } from '../types/common.js';
import type { SortedMultiset, SortedMultisetView } from '../types/multiset.js';
import { windowOf } from '../window/holder.js';
import { ItemIterator } from '../window/iterators.js';
import { keysIn } from '../window/keys-in.js';
import { fill, listOf } from '../window/load.js';
import { detach } from '../window/reads.js';
import { sameness } from '../window/relations.js';
import { indexOfGap, tiesOf, whole, type Window } from '../window/window.js';
import { withAll, withKey, withoutIndex, withoutRange } from '../window/writes.js';
import { BaseItemView, mapItems } from './item-view.js';

class TreeMultisetView<T>
  extends BaseItemView<T, SortedMultisetView<T>, SortedMultiset<T>>
  implements SortedMultisetView<T>
{
  protected viewOf(window: Window<T, unknown>): SortedMultisetView<T> {
    return new TreeMultisetView(window);
  }

  protected subsetOf(window: Window<T, unknown>): SortedMultiset<T> {
    return new TreeMultiset(window);
  }

  count(item: unknown): number {
    return tiesOf(windowOf(this), item).size;
  }

  override has(item: unknown): boolean {
    const window = windowOf(this);
    // Any tie will do, unless it may lie outside the view.
    return window.size === window.root.size ? super.has(item) : this.count(item) > 0;
  }

  override indexOf(item: unknown): number {
    const window = windowOf(this);
    const { lo, hi } = tiesOf(window, item);
    return lo === hi ? -1 : indexOfGap(window, window.reversed ? hi : lo);
  }

  toSortedMultiset(): SortedMultiset<T> {
    return new TreeMultiset(detach(windowOf(this), true));
  }

  entries(): SortedIterator<readonly [number, T]> {
    return new ItemIterator(windowOf(this), false, (item: T, index) => [index, item] as const);
  }

  map<U>(convert: (item: T) => U, options?: Options<U>): SortedMultiset<U> {
    return new TreeMultiset(mapItems(this, convert, options));
  }

  equals(other: Iterable<unknown>, options?: SetDiffOptions<T>): boolean {
    const caller = 'SortedMultiset.equals';
    const { sameKey } = sameness(options, { source: other, keysOnly: true, caller });
    const compare = trusting(this.compare);
    const items = listOf(keysIn(other, this.compare, this.first(), caller), true, caller);
    if (items.length !== this.size || !items.every((item) => hasPlace(item, this.compare)))
      return false;
    const sorted = fill<T, T>({ ...windowOf(this).layout, compare }, items, caller);
    const theirs = new ItemIterator(sorted, false);
    return this.every((item) => {
      const their = theirs.next().value as T;
      return ask(compare, item, their) === 0 && sameKey(item, their);
    });
  }
}

export class TreeMultiset<T> extends TreeMultisetView<T> implements SortedMultiset<T> {
  protected override subsetOf(window: Window<T, unknown>): SortedMultiset<T> {
    return window.size === this.size ? this : new TreeMultiset(window);
  }

  override toSortedMultiset(): SortedMultiset<T> {
    return this;
  }

  add(item: T): SortedMultiset<T> {
    return next(this, withKey(windowOf(this), item, item, 'SortedMultiset.add'));
  }

  addAll(items: Iterable<T>): SortedMultiset<T> {
    return next(this, withAll(windowOf(this), items, 'SortedMultiset.addAll'));
  }

  delete(item: unknown): SortedMultiset<T> {
    const index = this.indexOf(item);
    return index < 0 ? this : this.deleteAt(index);
  }

  deleteAt(index: number): SortedMultiset<T> {
    return next(this, withoutIndex(windowOf(this), index));
  }

  deleteRange(bounds: Bounds<T>): SortedMultiset<T> {
    return next(this, withoutRange(windowOf(this), bounds, 'SortedMultiset.deleteRange'));
  }

  pollFirst(): [T | undefined, SortedMultiset<T>] {
    return [this.first(), this.deleteAt(0)];
  }

  pollLast(): [T | undefined, SortedMultiset<T>] {
    return [this.last(), this.deleteAt(-1)];
  }

  clear(): SortedMultiset<T> {
    return next(this, EMPTY);
  }
}

label(TreeMultisetView, 'SortedMultiset', 'SortedMultisetView');
label(TreeMultiset, 'SortedMultiset', 'SortedMultiset');

/** The version of `multiset` that has `root`: `multiset` itself if nothing changed. */
function next<T>(multiset: TreeMultiset<T>, root: Node<T, unknown>): SortedMultiset<T> {
  const window = windowOf(multiset);
  return root === window.root ? multiset : new TreeMultiset(whole(root, window.layout));
}
