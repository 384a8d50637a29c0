import { ask, compareWithLast, hasPlace, trusting } from '../order/keys.js';
import { put } from './insert.js';
import { isThin, type Layout } from './layout.js';
import { sliceLeaf, storesValues } from './leaves.js';
import { concat } from './link.js';
import { EMPTY, lastLeaf, type Leaf, type Node } from './node.js';
import { Packer } from './pack.js';
import { replaceLeaf, resizePath } from './path.js';
import { remove } from './remove.js';
import { AT_TIE, PAST_TIES, seek } from './search/index.js';
import { spot, valueOf, type Spot } from './spot.js';

/**
 * A tree that is edited in place where no published version can see it.
 *
 * Only leaves record an owner. A leaf that this draft owns was made since the last `publish()`, so
 * every branch above it was too, and the whole path may be changed. A write that alters the tree's
 * shape takes the persistent route. Every comparison and callback comes before the first change.
 */
export class Draft<K, V> {
  #root: Node<K, V>;
  readonly layout: Layout<K>;
  #owner: object = {};
  /** Entries past the end of `root`, gathered without touching it. */
  #tail: Packer<K, V> | undefined;
  lastKey: K | undefined;
  #writes = 0;

  constructor(root: Node<K, V>, layout: Layout<K>) {
    this.#root = root;
    this.layout = layout;
    this.lastKey = lastLeaf(root).keys.at(-1);
  }

  get size(): number {
    return this.#root.size + (this.#tail?.size ?? 0);
  }

  lookUp(key: unknown): Spot<K, V> | undefined {
    const { compare } = this.layout;
    // Asking about a key before appending it must not break up the tail.
    if (this.#tail && (!hasPlace(key, compare) || ask(trusting(compare), key, this.lastKey!) > 0)) {
      return undefined;
    }
    const place = seek(this.#settle(), key, compare, AT_TIE);
    return place.found ? place : undefined;
  }

  set(key: K, value: V, caller: string): void {
    const order = compareWithLast(key, this.lastKey, this.layout.compare, caller);
    if (order > 0 || (order === 0 && this.layout.repeats)) {
      this.#append(key, value);
    } else if (order === 0 && this.#tail) {
      this.#writes++;
      this.#tail.replaceLastValue(value);
    } else {
      this.#put(this.#seek(key, caller), key, value);
    }
  }

  update(key: K, change: (value: V | undefined) => V | undefined, caller: string): void {
    const isPastEnd = compareWithLast(key, this.lastKey, this.layout.compare, caller) > 0;
    const place = isPastEnd ? undefined : this.#seek(key, caller);
    const writes = this.#writes;
    const value = change(place && valueOf(place));
    // If the callback wrote to this very draft, `place` is out of date.
    if (!place || this.#writes !== writes) {
      if (value === undefined) this.delete(key);
      else this.set(key, value, caller);
    } else if (value !== undefined) this.#put(place, key, value);
    else if (place.found) this.#remove(place);
  }

  delete(key: unknown): void {
    const place = this.lookUp(key);
    if (place) this.#remove(place);
  }

  clear(): void {
    this.#writes++;
    this.#root = EMPTY;
    this.#tail = this.lastKey = undefined;
  }

  /** The tree as it stands, which no later write will change. O(log n). */
  publish(): Node<K, V> {
    this.#owner = {};
    return this.#settle();
  }

  /** Adds an entry that is known to belong at the end. */
  #append(key: K, value: V): void {
    this.#writes++;
    this.lastKey = key;
    if (!this.#tail) {
      const last = lastLeaf(this.#root);
      // The last leaf is filled first, or it could end up thin in the middle of the tree.
      if (last.size > 0 && last.size < this.layout.leafSize) {
        return this.#put(spot(last, this.#root.size - last.size, last.size, false), key, value);
      }
      this.#tail = new Packer(this.layout);
    }
    this.#tail.push(key, value);
  }

  /** Moves the tail into the tree. */
  #settle(): Node<K, V> {
    if (this.#tail) {
      const packed = this.#tail.finish();
      this.#root = this.#root.size > 0 ? concat(this.#root, packed) : packed;
      this.#tail = undefined;
    }
    return this.#root;
  }

  #seek(key: K, caller: string): Spot<K, V> {
    const { compare, repeats } = this.layout;
    return seek(this.#settle(), key, compare, repeats ? PAST_TIES : AT_TIE, caller);
  }

  #put(place: Spot<K, V>, key: K, value: V): void {
    const { index } = place;
    if (place.found && (this.layout.keysOnly || Object.is(valueOf(place), value))) return;
    this.#writes++;
    if (place.found) {
      this.#own(place).values[index] = value;
    } else if (place.leaf.size < this.layout.leafSize) {
      const leaf = this.#own(place);
      leaf.keys.splice(index, 0, key);
      if (storesValues(leaf)) leaf.values.splice(index, 0, value);
      resizePath(this.#root, place.start, 1);
    } else {
      this.#root = put(this.#root, place, key, value, this.layout);
    }
  }

  #remove(place: Spot<K, V>): void {
    const { start, index } = place;
    const { leafSize } = this.layout;
    this.#writes++;
    // A leaf's first key is also a separator somewhere above it.
    if (index === 0 || isThin(place.leaf.size - 1, leafSize)) {
      this.#root = remove(this.#root, place, leafSize);
    } else {
      const leaf = this.#own(place);
      leaf.keys.splice(index, 1);
      if (storesValues(leaf)) leaf.values.splice(index, 1);
      resizePath(this.#root, start, -1);
    }
    if (start + index === this.#root.size) this.lastKey = lastLeaf(this.#root).keys.at(-1);
  }

  /** The leaf of `place`, copied first, with its path, unless this draft already owns it. */
  #own({ leaf, start }: Spot<K, V>): Leaf<K, V> {
    if (leaf.owner === this.#owner) return leaf;
    const copy = sliceLeaf(leaf, 0, leaf.size, this.#owner);
    this.#root = replaceLeaf(this.#root, start, copy, 0);
    return copy;
  }
}
