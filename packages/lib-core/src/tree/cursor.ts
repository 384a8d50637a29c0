import type { Node } from './node.js';
import type { Span } from './span.js';

const NOTHING: never[] = [];

/** The subtrees still to enter, nearest first. An array would cost a short walk more to set up. */
interface Pending<K, V> {
  readonly node: Node<K, V>;
  readonly rest: Pending<K, V> | undefined;
}

/**
 * Walks a span a leaf at a time, in either direction. After each `nextLeaf()` the entries to read
 * are those of `keys` and `values` from `index` to just short of `stop`, by `step`.
 */
export class Cursor<K, V> {
  keys: readonly K[] = NOTHING;
  values: readonly V[] = NOTHING;
  index = 0;
  stop = 0;
  readonly step: number;
  private pending: Pending<K, V> | undefined;
  /** How many entries lie before the span, in the direction of travel. */
  private skip: number;
  private remaining: number;

  constructor({ root, lo, hi }: Span<K, V>, reversed: boolean) {
    this.step = reversed ? -1 : 1;
    this.pending = { node: root, rest: undefined };
    this.skip = reversed ? root.size - hi : lo;
    this.remaining = hi - lo;
  }

  /** For reading an entry at a time: the index of the next one, or -1 at the end. */
  advance(): number {
    if (this.index === this.stop && !this.nextLeaf()) return -1;
    const { index } = this;
    this.index = index + this.step;
    return index;
  }

  nextLeaf(): boolean {
    const { step, remaining } = this;
    if (remaining === 0) return false;
    let { skip } = this;
    let { node, rest } = this.pending!;
    while (!node.isLeaf) {
      const near = step > 0 ? node.left : node.right;
      const far = step > 0 ? node.right : node.left;
      if (skip >= near.size) {
        skip -= near.size;
        node = far;
      } else {
        if (skip + remaining > near.size) rest = { node: far, rest };
        node = near;
      }
    }
    const count = Math.min(node.size - skip, remaining);
    this.keys = node.keys;
    this.values = node.values;
    this.index = step > 0 ? skip : node.size - 1 - skip;
    this.stop = this.index + step * count;
    this.pending = rest;
    this.skip = 0;
    this.remaining = remaining - count;
    return true;
  }
}

/** Calls `visit` as a built-in Map's `forEach` would, with `context` as its third argument. */
export function forEach<K, V, C>(
  span: Span<K, V>,
  reversed: boolean,
  visit: (value: V, key: K, context: C) => void,
  context?: C,
): void {
  for (const cursor = new Cursor(span, reversed); cursor.nextLeaf();) {
    const { keys, values, stop, step } = cursor;
    for (let i = cursor.index; i !== stop; i += step) visit(values[i], keys[i], context as C);
  }
}

/** The first entry that passes `test`. */
export function findEntry<K, V>(
  span: Span<K, V>,
  reversed: boolean,
  test: (value: V, key: K) => unknown,
): [K, V] | undefined {
  for (const cursor = new Cursor(span, reversed); cursor.nextLeaf();) {
    const { keys, values, stop, step } = cursor;
    for (let i = cursor.index; i !== stop; i += step) {
      if (test(values[i], keys[i])) return [keys[i], values[i]];
    }
  }
  return undefined;
}
