import type { Branch, Leaf, Node } from '../tree/node.js';
import { Summaries } from './cache.js';

interface Part {
  readonly lo: number;
  readonly hi: number;
}

/** Folds spans of trees in one direction, and remembers the result for each node. */
export class Fold<K, V, R> {
  private readonly results = new Summaries<R>();
  /** The last part of each node that was asked for, so that the same range gives the same object. */
  private readonly parts = new WeakMap<Node<K, V>, Part>();
  private readonly of: (value: V, key: K) => R;
  /** Takes its arguments in the tree's order, whatever the direction. */
  private readonly combine: (left: R, right: R) => R;

  constructor(of: (value: V, key: K) => R, combine: (first: R, second: R) => R, reversed: boolean) {
    this.of = of;
    this.combine = reversed ? (left, right) => combine(right, left) : combine;
  }

  /** The result for positions `lo` up to `hi` of `node`, of which there is at least one. */
  over(node: Node<K, V>, lo: number, hi: number): R {
    const input = hi - lo === node.size ? node : this.partOf(node, lo, hi);
    return this.results.get(input, hi - lo, () =>
      node.isLeaf ? this.overLeaf(node, lo, hi) : this.overBranch(node, lo, hi),
    );
  }

  private partOf(node: Node<K, V>, lo: number, hi: number): Part {
    let part = this.parts.get(node);
    if (part?.lo !== lo || part.hi !== hi) {
      part = { lo, hi };
      this.parts.set(node, part);
    }
    return part;
  }

  private overLeaf({ keys, values }: Leaf<K, V>, lo: number, hi: number): R {
    const { of, combine } = this;
    let result = of(values[lo], keys[lo]);
    for (let i = lo + 1; i < hi; i++) result = combine(result, of(values[i], keys[i]));
    return result;
  }

  private overBranch({ left, right }: Branch<K, V>, lo: number, hi: number): R {
    const { combine } = this;
    const middle = left.size;
    if (hi <= middle) return this.over(left, lo, hi);
    if (lo >= middle) return this.over(right, lo - middle, hi - middle);
    return combine(this.over(left, lo, middle), this.over(right, 0, hi - middle));
  }
}
