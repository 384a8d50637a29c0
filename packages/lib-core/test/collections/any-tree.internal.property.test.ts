import fc from 'fast-check';
import { Order } from 'sortwood';
import { validate } from 'sortwood/inspect';
import { describe, it } from 'vitest';
import { TreeMap } from '#core/collections/map.js';
import { whole } from '#core/window/window.js';
import { black, firstKey, leaf, red } from '#core/tree/node.js';
import { assertHolds, MAP, rowsOf } from '../support/families.js';
import { integers } from '../support/keys.js';

// Writes reach some legal trees only rarely, so these are drawn directly: any colouring, with
// leaves as full or as thin as the rules allow.

/** A plan is a leaf's size, or `[paint, left, right]`. This draws those with a black root. */
function plans(height, leafPlans) {
  if (height === 0) return leafPlans;
  const below = plans(height - 1, leafPlans);
  const child = fc.oneof(below, fc.tuple(fc.constant(red), below, below));
  return fc.tuple(fc.constant(black), child, child);
}

/** The map of a plan, with the keys 0, 1, 2… */
function plant(plan, leafSize) {
  let count = 0;
  function grow(part) {
    if (typeof part === 'number') {
      const keys = integers(count, (count += part));
      return leaf(keys, [...keys]);
    }
    const [left, right] = part.slice(1).map(grow);
    return part[0](left, firstKey(right), right);
  }
  const layout = { compare: Order.natural, leafSize, keysOnly: false, repeats: false };
  return new TreeMap(whole(grow(plan), layout));
}

describe.each([1, 3, 9])('any legal tree of leaf size %i', (leafSize) => {
  const leafPlans = fc.constantFrom(Math.ceil(leafSize / 4), Math.ceil(leafSize / 2), leafSize);
  const anyPlan = fc.oneof(...[1, 2, 3].map((height) => plans(height, leafPlans)));

  /** `write(map, keys, key, other)` gives a list of `[result, expected keys]`. */
  function check(write) {
    const property = fc.property(anyPlan, fc.nat(), (plan, offset) => {
      const map = plant(plan, leafSize);
      const keys = integers(0, map.size);
      validate(map);
      const step = Math.ceil(map.size / 16);
      for (const key of integers(offset % step, map.size, step)) {
        for (const [result, expected] of write(map, keys, key, (key + offset) % map.size)) {
          validate(result);
          assertHolds(MAP, result, rowsOf(expected));
        }
      }
      assertHolds(MAP, map, rowsOf(keys));
    });
    fc.assert(property, { numRuns: 30 });
  }

  it('stays legal after an insert', () =>
    check((map, keys, key) => [
      [map.set(key - 0.5, key - 0.5), keys.toSpliced(key, 0, key - 0.5)],
    ]));

  it('stays legal after a delete', () =>
    check((map, keys, key) => [
      [map.delete(key), keys.toSpliced(key, 1)],
      [map.deleteAll([key, key + 1]), keys.toSpliced(key, 2)],
    ]));

  it('is cut into legal trees', () =>
    check((map, keys, key, other) => {
      const [gte, lt] = [Math.min(key, other), Math.max(key, other)];
      return [
        [map.split(key)[0], keys.slice(0, key)],
        [map.split(key)[2], keys.slice(key + 1)],
        [map.range({ gte, lt }).toSortedMap(), keys.slice(gte, lt)],
        [map.deleteRange({ gte, lt }), keys.toSpliced(gte, lt - gte)],
      ];
    }));

  it('stays legal after an append of any length', () =>
    check((map, keys, key) => {
      const more = integers(map.size, map.size + key);
      return [[MAP.putAll(map, rowsOf(more)), [...keys, ...more]]];
    }));
});
