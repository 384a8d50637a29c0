import { ask, checkKey, hasPlace, strict, tolerant } from '../order/keys.js';
import { BRAND, type Brand, type Family } from '../support/brand.js';
import { put } from '../tree/insert.js';
import { EMPTY, type Node } from '../tree/node.js';
import { seekAmongTies } from '../tree/search.js';
import type { Bounds, Options, SetDiffOptions, SortedIterator } from '../types/common.js';
import type { SortedMultiset, SortedMultisetView } from '../types/multiset.js';
import { BaseItemView, mapItems } from './item-view.js';
import { KeyIterator, PairIterator } from '../window/iterators.js';
import { eachOf, fill } from '../window/load.js';
import { detach } from '../window/reads.js';
import { sameness } from '../window/relations.js';
import { windowOf } from '../window/holder.js';
import { whole, type Window } from '../window/window.js';
import { withAll, without, withoutRange } from '../window/writes.js';

class TreeMultisetView<T>
  extends BaseItemView<T, SortedMultisetView<T>, SortedMultiset<T>>
  implements SortedMultisetView<T>
{
  get [BRAND](): Brand {
    return 'SortedMultisetView';
  }

  get [Symbol.toStringTag](): Family {
    return 'SortedMultiset';
  }

  protected viewOf(window: Window<T, unknown>): SortedMultisetView<T> {
    return new TreeMultisetView(window);
  }

  protected subsetOf(window: Window<T, unknown>): SortedMultiset<T> {
    return new TreeMultiset(window);
  }

  count(item: unknown): number {
    return windowOf(this).ties(item).size;
  }

  toSortedMultiset(): SortedMultiset<T> {
    return new TreeMultiset(detach(windowOf(this), true));
  }

  entries(): SortedIterator<readonly [number, T]> {
    let index = 0;
    return new PairIterator(windowOf(this), (item) => [index++, item] as const);
  }

  map<U>(convert: (item: T) => U, options?: Options<U>): SortedMultiset<U> {
    return new TreeMultiset(mapItems(this, convert, options));
  }

  equals(other: Iterable<unknown>, options?: SetDiffOptions<T>): boolean {
    const caller = 'SortedMultiset.equals';
    const { sameKey } = sameness(options, { source: other, keysOnly: true, caller });
    const compare = tolerant(this.compare);
    let count = 0;
    const sorted = fill<T, T>({ ...windowOf(this).layout, compare }, (draft) => {
      eachOf<T, T>(other, true, caller, (item) => {
        if (hasPlace(item, this.compare)) draft.set(item, item, caller);
        count++;
      });
    });
    if (count !== this.size || sorted.size !== this.size) return false;
    const theirs = new KeyIterator(sorted);
    return this.every((item) => {
      const their = theirs.next().value as T;
      return ask(compare, item, their) === 0 && sameKey(item, their);
    });
  }
}

export class TreeMultiset<T> extends TreeMultisetView<T> implements SortedMultiset<T> {
  override get [BRAND](): Brand {
    return 'SortedMultiset';
  }

  protected override subsetOf(window: Window<T, unknown>): SortedMultiset<T> {
    return window.size === this.size ? this : new TreeMultiset(window);
  }

  override toSortedMultiset(): SortedMultiset<T> {
    return this;
  }

  add(item: T): SortedMultiset<T> {
    const caller = 'SortedMultiset.add';
    const { root, layout } = windowOf(this);
    checkKey(item, layout.compare, caller);
    const gap = seekAmongTies(root, item, strict(layout.compare, caller), true);
    return next(this, put(root, gap, item, item, layout));
  }

  addAll(items: Iterable<T>): SortedMultiset<T> {
    return next(this, withAll(windowOf(this), items, 'SortedMultiset.addAll'));
  }

  delete(item: unknown): SortedMultiset<T> {
    const window = windowOf(this);
    return next(this, without(window, window.lookUp(item)));
  }

  deleteAt(index: number): SortedMultiset<T> {
    const window = windowOf(this);
    return next(this, without(window, window.at(index)));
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

/** The version of `multiset` that has `root`: `multiset` itself if nothing changed. */
function next<T>(multiset: TreeMultiset<T>, root: Node<T, unknown>): SortedMultiset<T> {
  const window = windowOf(multiset);
  return root === window.root ? multiset : new TreeMultiset(whole(root, window.layout));
}
