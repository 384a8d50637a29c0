import { reverse } from '../order/direction.js';
import { hasPlace, strict, tolerant } from '../order/keys.js';
import type { Comparator } from '../order/types.js';
import { repack } from '../tree/pack.js';
import { eachOf, fill, isOf } from './load.js';
import { ownWindow } from './holder.js';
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
  const compare = isLenient ? tolerant(order) : strict(order, caller);
  const layout = { ...receiver.layout, keysOnly };
  const own = isOf(keysOnly ? 'SortedSet' : 'SortedMap', source) && ownWindow<K, W>(source);
  if (own && own.layout.compare === order) return { entries: own, compare, hasStrays: false };
  if (own && own.layout.compare === reverse(order)) {
    return { entries: whole(repack(own, true, layout), layout), compare, hasStrays: false };
  }

  let hasStrays = false;
  const entries = fill<K, W>(isLenient ? { ...layout, compare } : layout, (draft) => {
    eachOf<K, W>(source, keysOnly, caller, (key, value) => {
      if (isLenient && !hasPlace(key, order)) hasStrays = true;
      else draft.set(key, value, caller);
    });
  });
  return { entries, compare, hasStrays };
}
