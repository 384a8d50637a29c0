import { reverse } from '../order/direction.js';
import type { Comparator } from '../order/types.js';
import type { Layout } from '../tree/layout.js';
import { blacken, type Node } from '../tree/node.js';
import { AT_TIE, BEFORE_TIES, PAST_TIES, seek, type Ties } from '../tree/search/index.js';
import type { Span } from '../tree/span.js';
import { gapAfter, positionOf, spot, spotAt, type Spot } from '../tree/spot.js';

/** Takes what is wanted from an entry. A spot that is only passed on need never be allocated. */
export type Read<K, V, T> = (spot: Spot<K, V>) => T;

export const FLOOR = 0;
export const LOWER = 1;
export const CEILING = 2;
export const HIGHER = 3;
type Side = typeof FLOOR | typeof LOWER | typeof CEILING | typeof HIGHER;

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

  /** Reads the entry at `index`, which is taken as `Array.prototype.at` takes it. */
  at<T>(index: number, read: Read<K, V, T>): T | undefined {
    let offset = Math.trunc(index) || 0;
    if (offset < 0) offset += this.size;
    if (offset < 0 || offset >= this.size) return undefined;
    return read(spotAt(this.root, this.reversed ? this.hi - 1 - offset : this.lo + offset));
  }

  /** Reads the entry with `key`, which may be any value at all. Of repeats, it finds any one. */
  lookUp<T>(key: unknown, read: Read<K, V, T>): T | undefined {
    const spot = seek(this.root, key, this.layout.compare, AT_TIE);
    const position = positionOf(spot);
    return spot.found && position >= this.lo && position < this.hi ? read(spot) : undefined;
  }

  /** How many of the window's keys come before `key`, or at or before it if `inclusive`. */
  rank(key: K, inclusive: boolean, caller: string): number {
    const pastTies = inclusive !== this.reversed;
    const { start, index, found } = seekIn(this, key, pastTies, caller);
    return indexOfGap(this, start + index + (found && pastTies ? 1 : 0));
  }

  /** How many of the window's keys `isBefore` accepts, given that those come first. */
  count(isBefore: (key: K) => boolean): number {
    return indexOfGap(this, positionOf(gapAfter(this, (key) => isBefore(key) !== this.reversed)));
  }

  /** Reads the nearest entry on that `side` of `key`. */
  nearest<T>(key: K, side: Side, caller: string, read: Read<K, V, T>): T | undefined {
    const upward = side > LOWER !== this.reversed;
    const pastTies = upward !== (side === FLOOR || side === CEILING);
    const { leaf, start, index, found } = seekIn(this, key, pastTies, caller);
    const gap = clamp(this, start + index + (found && pastTies ? 1 : 0));
    if (gap === (upward ? this.hi : this.lo)) return undefined;
    const position = upward ? gap : gap - 1;
    return position >= start && position < start + leaf.size
      ? read(spot(leaf, start, position - start, true))
      : read(spotAt(this.root, position));
  }
}

/** The window of a collection: all of its tree, forwards. */
export function whole<K, V>(root: Node<K, V>, layout: Layout<K>): Window<K, V> {
  return new Window(blacken(root), layout, 0, root.size, false);
}

/** The entries that tie with `key`, which may be any value at all. */
export function tiesOf<K, V>(window: Window<K, V>, key: unknown): Window<K, V> {
  const { root, layout, reversed } = window;
  const edge = (ties: Ties): number =>
    clamp(window, positionOf(seek(root, key, layout.compare, ties)));
  return new Window(root, layout, edge(BEFORE_TIES), edge(PAST_TIES), reversed);
}

function seekIn<K, V>(
  { root, layout }: Window<K, V>,
  key: K,
  pastTies: boolean,
  caller: string,
): Spot<K, V> {
  const ties = layout.repeats ? (pastTies ? PAST_TIES : BEFORE_TIES) : AT_TIE;
  return seek(root, key, layout.compare, ties, caller);
}

function clamp({ lo, hi }: Span<unknown, unknown>, position: number): number {
  return Math.min(Math.max(position, lo), hi);
}

/** How many of the window's entries come before the gap at `position`. */
export function indexOfGap<K, V>(window: Window<K, V>, position: number): number {
  return window.reversed
    ? window.hi - clamp(window, position)
    : clamp(window, position) - window.lo;
}
