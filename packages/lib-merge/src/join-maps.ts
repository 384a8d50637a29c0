import { SortedMap, type SortedMapView } from 'sortwood';
import { TreeMap } from '#core/collections/map.js';
import { badArgument, checkFunction, checkOptions } from '#core/support/arguments.js';
import { align, zip, type Pairing } from '#core/tree/align.js';
import { forEach } from '#core/tree/cursor.js';
import { join } from '#core/tree/join.js';
import { EMPTY, type Node } from '#core/tree/node.js';
import { Packer, repack } from '#core/tree/pack.js';
import { slice } from '#core/tree/slice.js';
import type { Span } from '#core/tree/span.js';
import { ownWindow } from '#core/window/holder.js';
import { isOf } from '#core/window/load.js';
import { operand } from '#core/window/operand.js';
import { whole, type Window } from '#core/window/window.js';
import { ABSENT } from './kinds.js';

/** What `joinMaps` does with a key that one map has alone. A function's `undefined` drops it. */
type JoinSide<K, V> = 'keep' | 'drop' | ((value: V, key: K) => unknown);

/** The values that a side puts in the result. */
type Yield<Side, V> = Side extends 'keep'
  ? V
  : Side extends (...args: never) => infer R
    ? Exclude<R, undefined>
    : never;

interface Rules<K> {
  readonly left: JoinSide<K, unknown>;
  readonly right: JoinSide<K, unknown>;
  readonly both: (a: unknown, b: unknown, key: K) => unknown;
}

/**
 * Walks two maps or views in `a`'s order, and gives a map in that order. `left` and `right` deal
 * with the keys that `a` or `b` has alone, and `both` with the rest: its `undefined` drops the key.
 * O(m log(n/m + 1)), as `union` is, plus a call for each key that goes to a function.
 *
 * @example
 * const stock = SortedMap.of(['ash', 3], ['oak', 5]);
 * const sold = SortedMap.of(['ash', 3], ['elm', 1]);
 * joinMaps(stock, sold, {
 *   left: 'keep',
 *   right: (count) => -count,
 *   both: (had, count) => had - count || undefined,
 * }).toArray(); // [['elm', -1], ['oak', 5]]
 */
export function joinMaps<K, A, B, Left extends JoinSide<K, A>, Right extends JoinSide<K, B>, R>(
  a: SortedMapView<K, A>,
  b: SortedMapView<K, B>,
  rules: { readonly left: Left; readonly right: Right; readonly both: (a: A, b: B, key: K) => R },
): SortedMap<K, Yield<Left, A> | Yield<Right, B> | Exclude<R, undefined>>;
export function joinMaps<K>(
  a: SortedMapView<K, unknown>,
  b: SortedMapView<K, unknown>,
  rules: Rules<K>,
): SortedMap<K, unknown> {
  for (const map of [a, b]) {
    if (!isOf('SortedMap', map)) throw badArgument('joinMaps', 'a map or a view of one', map);
  }
  checkOptions(rules, ['left', 'right', 'both'], 'joinMaps');
  for (const name of ['left', 'right'] as const) {
    const side: unknown = rules[name];
    if (side !== 'keep' && side !== 'drop' && typeof side !== 'function') {
      throw badArgument('joinMaps', `${name} to be "keep", "drop" or a function`, side);
    }
  }
  checkFunction(rules.both, 'joinMaps', 'both');

  const window = ownWindow<K, unknown>(SortedMap.from(a))!;
  const root = joined(window, b, rules);
  return root === UNCHANGED ? a.toSortedMap() : new TreeMap(whole(root, window.layout));
}

/** The result for a stretch in which `a` stays as it is, so that nothing need be built yet. */
const UNCHANGED = undefined;

type Stretch<K> = Node<K, unknown> | typeof UNCHANGED;

function joined<K>(a: Window<K, unknown>, b: Iterable<unknown>, rules: Rules<K>): Stretch<K> {
  const { left, right, both } = rules;
  const { layout } = a;
  const argument = { source: b, keysOnly: false, caller: 'joinMaps' };
  const { entries, compare } = operand<K, unknown>(a, argument, right === 'drop');
  const fits = entries.layout.leafSize === layout.leafSize;

  /** Applies the rules to each entry that `feed` hands over. */
  function visit(feed: (pairing: Required<Pairing<K, unknown, unknown>>) => void): Stretch<K> {
    const packer = new Packer<K, unknown>(layout);
    let hasChanged = false;
    /** Gives what was stored, which is `ABSENT` for nothing. */
    function put(side: JoinSide<K, unknown>, key: K, value: unknown): unknown {
      const result = side === 'keep' ? value : side === 'drop' ? undefined : side(value, key);
      if (result === undefined && side !== 'keep') return ABSENT;
      packer.push(key, result);
      return result;
    }
    function revise(side: JoinSide<K, unknown>, key: K, value: unknown): void {
      if (!Object.is(put(side, key, value), value)) hasChanged = true;
    }
    feed({
      mine: (key, value) => revise(left, key, value),
      theirs(key, value) {
        if (put(right, key, value) !== ABSENT) hasChanged = true;
      },
      tie: (key, value, _, theirs) => revise(() => both(value, theirs, key), key, value),
    });
    return hasChanged ? packer.finish() : UNCHANGED;
  }

  function alone(stretch: Span<K, unknown>, side: 'mine' | 'theirs'): Stretch<K> {
    return visit((pairing) => forEach(stretch, false, (value, key) => pairing[side](key, value)));
  }

  return align<K, unknown, unknown, Stretch<K>>(a, entries, compare, {
    mine(stretch) {
      if (left === 'keep') return UNCHANGED;
      return left === 'drop' ? EMPTY : alone(stretch, 'mine');
    },
    theirs(stretch) {
      if (right === 'drop' || stretch.lo === stretch.hi) return UNCHANGED;
      if (right !== 'keep') return alone(stretch, 'theirs');
      return fits ? slice(stretch) : repack(stretch, false, layout);
    },
    shared: undefined,
    overlap: (mine, theirs) => visit((pairing) => zip(mine, theirs, compare, pairing)),
    both(first, joinRest, before, after) {
      const rest = joinRest();
      if (first === UNCHANGED && rest === UNCHANGED) return UNCHANGED;
      return join(first ?? slice(before), rest ?? slice(after), layout.leafSize);
    },
  });
}
