import assert from 'node:assert/strict';
import { Order } from 'sortwood';
import { validate } from 'sortwood/inspect';
import { describe, it } from 'vitest';
import { assertHolds, MAP, MULTISET, rowsOf, SET } from '../support/families.js';
import { integers } from '../support/keys.js';
import { isWithin, keyBounds } from '../support/model.js';
import { KEY_SETS, MAPS, MULTISETS, SETS, SUBJECTS } from '../support/specimens.js';

/** Pairs of places: hidden, at an end, between keys, on a key; in order, equal and crossed. */
function pairsOf(probes) {
  const places = [1, 3, 4, -4, -3].map((i) => probes.at(i));
  return places.flatMap((from) => places.map((to) => [from, to]));
}

/** Asserts that `result` is a collection in its own right, which goes on in the same order. */
function assertCollection(family, result, rows, keyAt) {
  assert.ok(family.factory.is(result));
  validate(result);
  const [first, last] = rowsOf([keyAt(1), keyAt(90)]);
  assertHolds(family, family.put(family.put(result, last), first), [first, ...rows, last]);
}

describe.each(SUBJECTS)('$title and all their views', ({ family, each }) => {
  const { head, tail, sub, detach } = family.methods;
  const assertShows = (view, rows, bounds) =>
    assertHolds(
      family,
      view,
      rows.filter(({ n }) => isWithin(n, bounds)),
    );

  it('narrow to the keys for which every given bound holds', () =>
    each(({ view, rows, keyAt, probes }) => {
      const all = pairsOf(probes).flatMap(([a, b]) => [
        { gte: a, lte: b },
        { gt: a, lt: b },
        { gte: a, gt: b, lt: undefined },
        { lte: a, lt: b, gte: undefined },
      ]);
      for (const bounds of [{}, ...all]) {
        assertShows(view.range(keyBounds(bounds, keyAt)), rows, bounds);
      }
    }));

  it('narrow to the run that a callback points at, asking only about keys that they show', () =>
    each(({ view, rows, probes }) => {
      for (const [gte, lte] of pairsOf(probes).filter(([a, b]) => a <= b)) {
        const locate = (key) => {
          const { n } = rows.find((row) => row.key === key);
          return n < gte ? -0.5 : n > lte ? Infinity : 0;
        };
        assertShows(view.rangeWhere(locate), rows, { gte, lte });
      }
    }));

  it('leave the bound out of a head and keep it in a tail, unless told otherwise', () =>
    each(({ view, rows, keyAt, probes }) => {
      for (const n of probes) {
        assertShows(view[head](keyAt(n)), rows, { lt: n });
        assertShows(view[head](keyAt(n), true), rows, { lte: n });
        assertShows(view[tail](keyAt(n)), rows, { gte: n });
        assertShows(view[tail](keyAt(n), false), rows, { gt: n });
      }
    }));

  it('make half-open sub-ranges unless told otherwise, and refuse crossed ones', () =>
    each(({ view, rows, keyAt, probes }) => {
      for (const [from, to] of pairsOf(probes).filter(([a, b]) => a <= b)) {
        const between = (options) => view[sub](keyAt(from), keyAt(to), options);
        assertShows(between(), rows, { gte: from, lt: to });
        assertShows(between({ toInclusive: true }), rows, { gte: from, lte: to });
        assertShows(between({ fromInclusive: false }), rows, { gt: from, lt: to });
      }
      assert.throws(() => view[sub](keyAt(11), keyAt(10)), RangeError);
    }));

  it('slice as Array.prototype.slice does', () =>
    each(({ view, rows }) => {
      const indexes = [undefined, NaN, 1.5, -1.5, rows.length + 1, -rows.length - 1];
      for (const start of indexes) {
        for (const end of indexes)
          assertHolds(family, view.slice(start, end), rows.slice(start, end));
      }
    }));

  it('reverse their entries and their comparator', () =>
    each(({ view, rows }) => {
      assertHolds(family, view.reversed(), rows.toReversed());
      assert.equal(view.reversed().compare, Order.reverse(view.compare));
    }));

  it('become a collection of just what they show', () =>
    each(({ view, rows, keyAt }) => {
      for (const result of [view[detach](), family.factory.from(view)]) {
        assertCollection(family, result, rows, keyAt);
        assert.equal(result.compare, view.compare);
      }
    }));

  it('filter and partition into collections, testing each entry once and in order', () =>
    each(({ view, rows, keyAt }) => {
      const calls = [];
      const everyOther = (...given) => calls.push(given) % 2;
      const [even, odd] = [0, 1].map((rest) => rows.filter((_, i) => i % 2 === rest));

      assertCollection(family, view.filter(everyOther), even, keyAt);
      assert.deepEqual(calls.splice(0), rows.map(family.callbackArguments));

      const [passed, failed] = view.partition(everyOther);
      assertCollection(family, passed, even, keyAt);
      assertCollection(family, failed, odd, keyAt);
      assert.deepEqual(calls, rows.map(family.callbackArguments));

      const all = view.filter(() => true);
      assertCollection(family, all, rows, keyAt);
    }));
});

describe('mapValues', () => {
  it('converts the values of any map or view, in its order', () =>
    MAPS.each(({ view, rows, keyAt }) => {
      const calls = [];
      const result = view.mapValues((...given) => calls.push(given));
      const numbered = rows.map(({ key }, i) => ({ key, value: i + 1 }));
      assertCollection(MAP, result, numbered, keyAt);
      assert.deepEqual(calls, rows.map(MAP.callbackArguments));
    }));
});

describe.each([SETS, KEY_SETS, MULTISETS])('map, on $title and all their views', (subject) => {
  const { family, each } = subject;

  it('sorts what it makes in natural order, merging ties only in a set', () =>
    each(({ view, rows }) => {
      const calls = [];
      const result = view.map((...given) => 50 - ((calls.push(given) - 1) >> 1));
      const made = integers(0, rows.length).map((i) => 50 - (i >> 1));
      const expected = family === MULTISET ? made : [...new Set(made)];
      assertCollection(family, result, rowsOf(expected.toReversed()), (n) => n);
      assert.deepEqual(calls, rows.map(SET.callbackArguments));
    }));

  it('takes a comparator', () =>
    each(({ view, rows }) => {
      let i = 0;
      const result = view.map(() => i++, { compare: Order.reverse() });
      assert.deepEqual([...result], integers(0, rows.length).reverse());
    }));
});
