import assert from 'node:assert/strict';
import { describe, it } from 'vitest';
import { assertHolds, MAP, SET } from '../support/families.js';
import { integers } from '../support/keys.js';
import { KEY_SETS, MAPS, MULTISETS, SETS, SUBJECTS } from '../support/specimens.js';

const NEAREST = {
  floor: (rows, n) => rows.findLast((row) => row.n <= n),
  lower: (rows, n) => rows.findLast((row) => row.n < n),
  ceiling: (rows, n) => rows.find((row) => row.n >= n),
  higher: (rows, n) => rows.find((row) => row.n > n),
};

const exactly = (rows, n) => rows.find((row) => row.n === n);

describe.each(SUBJECTS)('$title and all their views', ({ family, each }) => {
  const { methods } = family;
  const item = (row) => row && family.item(row);

  it('count and iterate their entries, in the order of their comparator', () =>
    each(({ view, rows, keyAt }) => {
      assertHolds(family, view, rows);
      assert.deepEqual([...view.keys()], rows.map(SET.item));
      assert.deepEqual(view.toJSON(), rows.map(item));
      assert.deepEqual(view.toArray(), rows.map(item));
      assert.deepEqual(
        view.toArray((...given) => given),
        rows.map(({ key, value }, i) => (family.name === 'SortedMap' ? [value, key] : [key, i])),
      );
      assert.ok(view.compare(keyAt(10), keyAt(11)) < 0);
      assert.ok(view.compare(keyAt(11), keyAt(10)) > 0);
    }));

  it('know their first and last', () =>
    each(({ view, rows }) => {
      assert.deepEqual(view[methods.first](), item(rows[0]));
      assert.deepEqual(view[methods.last](), item(rows.at(-1)));
    }));

  it('find, place and rank keys, present or not', () =>
    each(({ view, rows, keyAt, probes }) => {
      for (const n of probes) {
        const index = rows.findIndex((row) => row.n === n);
        assert.equal(view.has(keyAt(n, 1)), index >= 0);
        assert.equal(view.indexOf(keyAt(n, 1)), index);
        assert.equal(view.rank(keyAt(n, 1)), rows.filter((row) => row.n < n).length);
      }
    }));

  it.each(Object.keys(NEAREST))('find the %s of any key', (name) =>
    each(({ view, rows, keyAt, probes }) => {
      for (const n of probes) {
        assert.deepEqual(view[methods[name]](keyAt(n, 1)), item(NEAREST[name](rows, n)));
      }
    }),
  );

  it('read an index as Array.prototype.at does', () =>
    each(({ view, rows }) => {
      const odd = [NaN, -0, 0.9, -0.9, 1.5, -1.5, Infinity, -Infinity, undefined];
      for (const index of [...integers(-rows.length - 2, rows.length + 2), ...odd]) {
        assert.deepEqual(view.at(index), item(rows.at(index)));
      }
    }));

  it('call forEach back as the built-in collections do', () =>
    each(({ view, rows }) => {
      const calls = [];
      const result = view.forEach((value, key, ...rest) => {
        assert.ok(rest.length === 1 && rest[0] === view);
        return calls.push([value, key]);
      });
      assert.equal(result, undefined);
      assert.deepEqual(
        calls,
        rows.map(({ key, value }) => [family === MAP ? value : key, key]),
      );
    }));

  it('reduce from first to last', () =>
    each(({ view, rows }) => {
      const calls = view.reduce((total, ...given) => [...total, given], ['start']);
      assert.deepEqual(calls, ['start', ...rows.map(family.callbackArguments)]);
    }));

  it('stop some, every and find at the first entry that decides', () =>
    each(({ view, rows }) => {
      for (const stop of [0, rows.length >> 1, rows.length]) {
        const ask = (method, atStop, elsewhere) => {
          const calls = [];
          const answer = view[method]((...given) =>
            calls.push(given) > stop ? atStop : elsewhere,
          );
          assert.deepEqual(calls, rows.slice(0, stop + 1).map(family.callbackArguments));
          return answer;
        };
        assert.equal(ask('some', 'yes', 0), stop < rows.length);
        assert.equal(ask('every', 0, 'yes'), stop === rows.length);
        assert.deepEqual(ask('find', 'yes', 0), item(rows[stop]));
      }
    }));
});

describe('maps and all their views', () => {
  it('get values, and entries with the stored key', () =>
    MAPS.each(({ view, rows, keyAt, probes }) => {
      for (const n of probes) {
        const row = exactly(rows, n);
        assert.equal(view.get(keyAt(n, 1)), row?.value);
        assert.deepEqual(view.getEntry(keyAt(n, 1)), row && MAP.item(row));
      }
    }));

  it('give first, last and nearest keys without their values', () =>
    MAPS.each(({ view, rows, keyAt, probes }) => {
      assert.equal(view.firstKey(), rows[0]?.key);
      assert.equal(view.lastKey(), rows.at(-1)?.key);
      for (const [name, find] of Object.entries(NEAREST)) {
        for (const n of probes) assert.equal(view[`${name}Key`](keyAt(n, 1)), find(rows, n)?.key);
      }
    }));
});

describe('values and entries', () => {
  it.each([
    { ...MAPS, entry: MAP.item },
    { ...SETS, entry: ({ key }) => [key, key] },
    { ...KEY_SETS, entry: ({ key }) => [key, key] },
    { ...MULTISETS, entry: ({ key }, index) => [index, key] },
  ])('of $title come in order', ({ each, entry }) =>
    each(({ view, rows }) => {
      const entries = rows.map(entry);
      assert.deepEqual([...view.entries()], entries);
      assert.deepEqual(
        [...view.values()],
        entries.map(([, value]) => value),
      );
    }),
  );
});

describe('neighbors', () => {
  it.each([MAPS, SETS, KEY_SETS])('in $title are the lower, the exact and the higher', (subject) =>
    subject.each(({ view, rows, keyAt, probes }) => {
      const item = (row) => row && subject.family.item(row);
      for (const n of probes) {
        assert.deepEqual(view.neighbors(keyAt(n, 1)), {
          lower: item(NEAREST.lower(rows, n)),
          exact: item(exactly(rows, n)),
          higher: item(NEAREST.higher(rows, n)),
        });
      }
    }),
  );
});

describe('multisets and all their views', () => {
  it('count the repeats that they show', () =>
    MULTISETS.each(({ view, rows, keyAt, probes }) => {
      for (const n of probes) {
        assert.equal(view.count(keyAt(n)), rows.filter((row) => row.n === n).length);
      }
    }));
});
