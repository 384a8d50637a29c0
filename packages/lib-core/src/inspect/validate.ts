import { ask, hasPlace, trusting } from '../order/keys.js';
import { showBriefly } from '../support/show.js';
import { isThin, type Layout } from '../tree/layout.js';
import { storesValues } from '../tree/leaves.js';
import { firstKey, type Leaf, type Node } from '../tree/node.js';
import { treeOf, type Inspectable } from './tree-of.js';

/**
 * Checks every rule of the tree under `collection`, and throws an Error that names the first broken
 * one and where. It finds keys that were changed after they went in. O(n).
 *
 * @example
 * const day = new Date('2030-01-01');
 * const days = SortedSet.of(day, new Date('2030-01-02'));
 * validate(days);
 * day.setFullYear(2031);
 * validate(days); // throws Error
 */
export function validate(collection: Inspectable): void {
  const { root, layout } = treeOf(collection, 'validate');
  if (root.isRed) fail('the root is red', 'root');
  if (root.size > 0) new Validator(layout, root.size).check(root, 'root');
}

function fail(rule: string, path: string, hint = ''): never {
  throw new Error(`validate: ${rule}, at ${path}.${hint}`);
}

/** Visits the nodes in key order. */
class Validator<K> {
  private readonly layout: Layout<K>;
  private readonly total: number;
  private seen = 0;
  private previous: K | undefined;

  constructor(layout: Layout<K>, total: number) {
    this.layout = layout;
    this.total = total;
  }

  /** Checks a subtree, and gives its black height. */
  check(node: Node<K, unknown>, path: string): number {
    if (node.isLeaf) {
      this.checkLeaf(node, path);
      for (const key of node.keys) this.checkKey(key, path);
      return 0;
    }
    const { left, right } = node;
    if (node.isRed && (left.isRed || right.isRed)) fail('a red branch has a red child', path);
    const height = this.check(left, `${path}.left`);
    if (height !== this.check(right, `${path}.right`)) fail('the black heights differ', path);
    if (node.size !== left.size + right.size) fail('the size is not that of the children', path);
    if (!Object.is(node.key, firstKey(right))) {
      fail(`the separator ${showBriefly(node.key)} is not the first key on its right`, path);
    }
    return node.isRed ? height : height + 1;
  }

  private checkLeaf(leaf: Leaf<K, unknown>, path: string): void {
    const { leafSize, keysOnly } = this.layout;
    const { size } = leaf;
    const isAtEnd = this.seen === 0 || this.seen + size === this.total;
    if (leaf.isRed) fail('a leaf is red', path);
    if (size !== leaf.keys.length || size !== leaf.values.length) {
      fail('the size is not the number of entries', path);
    }
    if (size === 0 || size > leafSize) {
      fail(`a leaf holds ${size} keys, not 1 to ${leafSize}`, path);
    }
    if (!isAtEnd && isThin(size, leafSize)) fail('an inner leaf is under a quarter full', path);
    if (storesValues(leaf) === keysOnly) {
      fail('a leaf must store values in a map, and only there', path);
    }
  }

  private checkKey(key: K, path: string): void {
    const fault = this.faultOf(key);
    if (fault) fail(fault, `${path} (index ${this.seen})`, ' Was a key changed after it went in?');
    this.previous = key;
    this.seen++;
  }

  private faultOf(key: K): string | undefined {
    const { compare, repeats } = this.layout;
    const { previous } = this;
    if (!hasPlace(key, compare)) return `${showBriefly(key)} has no place in the order`;
    if (previous === undefined) return undefined;
    const order = ask(trusting(compare, 'validate'), previous, key);
    if (order < 0 || (order === 0 && repeats)) return undefined;
    return `keys are out of order: ${showBriefly(previous)} is not before ${showBriefly(key)}`;
  }
}
