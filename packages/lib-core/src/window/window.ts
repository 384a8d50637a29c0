import { reverse } from '../order/direction.js';
import { checkKey, hasPlace, strict, tolerant } from '../order/keys.js';
import type { Comparator } from '../order/types.js';
import type { Layout } from '../tree/layout.js';
import { blacken, type Node } from '../tree/node.js';
import { lookUp, seek, seekAmongTies } from '../tree/search.js';
import type { Span } from '../tree/span.js';
import { gapAfter, positionOf, spotAt, spotNear, type Spot } from '../tree/spot.js';

/**
 * The state of every collection and view: a span of a tree, and the direction to read it in.
 * A *position* counts from the start of the tree; an *index* counts from the start of the window,
 * in its own direction. This class is the only place where one becomes the other.
 */
export class Window<K, V> implements Span<K, V> {
  readonly root: Node<K, V>;
  readonly layout: Layout<K>;
  readonly lo: number;
  readonly hi: number;
  readonly reversed: boolean;

  constructor(root: Node<K, V>, layout: Layout<K>, lo: number, hi: number, reversed: boolean) {
    this.root = root;
    this.layout = layout;
    this.lo = lo;
    this.hi = hi;
    this.reversed = reversed;
  }

  get size(): number {
    return this.hi - this.lo;
  }

  /** The order in which this window reads. */
  get compare(): Comparator<K> {
    return this.reversed ? reverse(this.layout.compare) : this.layout.compare;
  }

  flipped(): Window<K, V> {
    return new Window(this.root, this.layout, this.lo, this.hi, !this.reversed);
  }

  /** Indexes `start` up to `end`, both within the window. Empty if they are crossed. */
  slice(start: number, end: number): Window<K, V> {
    const size = Math.max(end - start, 0);
    const lo = this.reversed ? this.hi - start - size : this.lo + start;
    return new Window(this.root, this.layout, lo, lo + size, this.reversed);
  }

  /** The entry at `index`, which is read as `Array.prototype.at` reads it. */
  at(index: number): Spot<K, V> | undefined {
    let offset = Math.trunc(index) || 0;
    if (offset < 0) offset += this.size;
    if (offset < 0 || offset >= this.size) return undefined;
    return spotAt(this.root, this.reversed ? this.hi - 1 - offset : this.lo + offset);
  }

  indexOf(spot: Spot<K, V>): number {
    return this.reversed ? this.hi - 1 - positionOf(spot) : positionOf(spot) - this.lo;
  }

  /** The entry with `key`, which may be any value at all; the first of them if there are repeats. */
  lookUp(key: unknown): Spot<K, V> | undefined {
    if (this.layout.repeats) return this.ties(key).at(0);
    const spot = lookUp(this.root, key, this.layout.compare);
    return spot && positionOf(spot) >= this.lo && positionOf(spot) < this.hi ? spot : undefined;
  }

  /** The entries that tie with `key`, which may be any value at all. */
  ties(key: unknown): Window<K, V> {
    if (!hasPlace(key, this.layout.compare)) return this.slice(0, 0);
    const compare = tolerant(this.layout.compare);
    const edge = (pastTies: boolean): number =>
      this.clamp(positionOf(seekAmongTies(this.root, key, compare, pastTies)));
    return new Window(this.root, this.layout, edge(false), edge(true), this.reversed);
  }

  /** How many of the window's keys come before `key`, or at or before it if `inclusive`. */
  rank(key: K, inclusive: boolean, caller: string): number {
    const spot = this.seek(key, inclusive !== this.reversed, caller);
    const pastEntry = spot.found && inclusive !== this.reversed;
    return this.indexOfGap(positionOf(spot) + (pastEntry ? 1 : 0));
  }

  /** How many of the window's keys `isBefore` accepts, given that those come first. */
  count(isBefore: (key: K) => boolean): number {
    return this.indexOfGap(positionOf(gapAfter(this, (key) => isBefore(key) !== this.reversed)));
  }

  /** The nearest entry before `key`, or at it if `inclusive`. */
  before(key: K, inclusive: boolean, caller: string): Spot<K, V> | undefined {
    return this.nearest(key, this.reversed, inclusive, caller);
  }

  /** The nearest entry after `key`, or at it if `inclusive`. */
  after(key: K, inclusive: boolean, caller: string): Spot<K, V> | undefined {
    return this.nearest(key, !this.reversed, inclusive, caller);
  }

  private nearest(
    key: K,
    upward: boolean,
    inclusive: boolean,
    caller: string,
  ): Spot<K, V> | undefined {
    const pastTies = upward !== inclusive;
    const spot = this.seek(key, pastTies, caller);
    const gap = this.clamp(positionOf(spot) + (spot.found && pastTies ? 1 : 0));
    if (gap === (upward ? this.hi : this.lo)) return undefined;
    return spotNear(this.root, upward ? gap : gap - 1, spot);
  }

  private seek(key: K, pastTies: boolean, caller: string): Spot<K, V> {
    const { compare, repeats } = this.layout;
    if (!repeats) return seek(this.root, key, compare, caller);
    checkKey(key, compare, caller);
    return seekAmongTies(this.root, key, strict(compare, caller), pastTies);
  }

  private clamp(position: number): number {
    return Math.min(Math.max(position, this.lo), this.hi);
  }

  private indexOfGap(position: number): number {
    return this.reversed ? this.hi - this.clamp(position) : this.clamp(position) - this.lo;
  }
}

/** The window of a collection: all of its tree, forwards. */
export function whole<K, V>(root: Node<K, V>, layout: Layout<K>): Window<K, V> {
  return new Window(blacken(root), layout, 0, root.size, false);
}
