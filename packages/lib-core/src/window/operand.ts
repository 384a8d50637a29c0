import { reverse } from '../order/direction.js';
import { hasPlace, trusting } from '../order/keys.js';
import type { Comparator } from '../order/types.js';
import { repack } from '../tree/pack.js';
import { keyOf } from '../tree/spot.js';
import { ownWindow } from './holder.js';
import { isSetLike, keysIn } from './keys-in.js';
import { fill, isOf, listOf } from './load.js';
import { list } from './reads.js';
import { whole, type Window } from './window.js';

/** The argument of a two-sided operation. */
export interface Argument {
  readonly source: Iterable<unknown>;
  /** Whether `source` lists bare keys rather than entries. */
  readonly keysOnly: boolean;
  readonly caller: string;
}

/** An argument as a tree in the order of the receiver's tree. */
export interface Operand<K, W> {
  readonly entries: Window<K, W>;
  /** For comparing its keys with the receiver's. */
  readonly compare: Comparator<K>;
  /** Whether it had keys with no place, which were left out. */
  readonly hasStrays: boolean;
}

/**
 * Uses the argument's own tree if it can, and sorts its items afresh if not. If `isLenient`, a key
 * that the receiver could not hold is no error: it is only one that the receiver lacks.
 */
export function operand<K, W>(
  receiver: Window<K, unknown>,
  { source, keysOnly, caller }: Argument,
  isLenient: boolean,
): Operand<K, W> {
  const order = receiver.layout.compare;
  const compare = trusting(order, isLenient ? undefined : caller);
  const own = isOf(keysOnly ? 'SortedSet' : 'SortedMap', source) && ownWindow<K, W>(source);
  if (own && own.layout.compare === order) return { entries: own, compare, hasStrays: false };
  const layout = { ...receiver.layout, keysOnly };
  if (own && own.layout.compare === reverse(order)) {
    return { entries: whole(repack(own, true, layout), layout), compare, hasStrays: false };
  }

  if (isLenient && isSetLike(source) && source.size === Infinity) {
    // It cannot be listed, but only the receiver's own keys matter.
    const shared = list(receiver, (_, key) => key).filter((key) => source.has(key));
    return { entries: fill(layout, shared, caller), compare, hasStrays: true };
  }
  const all = keysOnly ? keysIn(source, order, receiver.at(0, keyOf), caller) : source;
  if (!isLenient) return { entries: fill(layout, all, caller), compare, hasStrays: false };
  const items = listOf(all, keysOnly, caller);
  const placed = items.filter((item) => hasPlace(keysOnly ? item : (item as [K])[0], order));
  const entries = fill<K, W>({ ...layout, compare }, placed, caller);
  return { entries, compare, hasStrays: placed.length < items.length };
}
