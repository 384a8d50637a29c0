import assert from 'node:assert/strict';
import { Order } from 'sortwood';
import { stats } from 'sortwood/inspect';
import { describe, it } from 'vitest';
import { collect, FAMILIES, MAP, MULTISET, rowsOf, SET } from '../support/families.js';
import { counting, integers, scattered } from '../support/keys.js';

const SIZE = 2000;
const KEYS = integers(0, SIZE);
const PROBES = [-1, 0, 63.5, 64, 777, 1000.5, SIZE - 1, SIZE];
/** One comparison for each branch on the longest path, and seven to search a leaf of 64 keys. */
const DESCENT = stats(collect(SET, KEYS)).height - 1 + 7;

function assertAtMost(count, limit) {
  assert.ok(count <= limit, `${count} comparisons, but at most ${limit} are allowed`);
}

describe.each(FAMILIES)('the comparisons of a $name', (family) => {
  const { factory, methods } = family;
  const { compare, count } = counting();
  const make = () => collect(family, KEYS, { compare });
  const items = (keys) => rowsOf(keys).map(family.item);
  // A multiset looks for both ends of a run of equal items.
  const lookUp = family === MULTISET ? 2 : 1;

  it.each([
    ['has', lookUp],
    ['indexOf', lookUp],
    ['delete', lookUp],
    ...['rank', 'floor', 'ceiling', 'lower', 'higher', 'head', 'tail', 'put'].map((name) => [
      methods[name] ?? name,
      1,
    ]),
    ...(family === MULTISET
      ? [['count', 2]]
      : [
          ['split', 1],
          ['neighbors', 2],
        ]),
    ...(family === MAP
      ? [
          ['get', 1],
          ['getEntry', 1],
        ]
      : []),
  ])('in %s stay within %i descent(s)', (method, descents) => {
    const collection = make();
    for (const key of PROBES)
      assertAtMost(
        count(() => collection[method](key)),
        descents * DESCENT,
      );
  });

  it('in a search are, on average, within one of the least possible', () => {
    const collection = make();
    const total = count(() => KEYS.forEach((key) => collection.rank(key + 0.5)));
    assertAtMost(total / SIZE, Math.log2(SIZE) + 1);
  });

  it.each(['range', 'deleteRange'])('in %s are one descent a bound', (method) => {
    const collection = make();
    assertAtMost(
      count(() => collection[method]({ gt: 100, lte: 1900 })),
      2 * DESCENT,
    );
    assertAtMost(
      count(() => collection[method]({ lt: 1900 })),
      DESCENT,
    );
  });

  it('in rangeWhere are two descents', () => {
    const collection = make();
    const locate = (key) => compare(Math.floor(key / 500), 1);
    assertAtMost(
      count(() => collection.rangeWhere(locate)),
      2 * DESCENT,
    );
  });

  it('in rangeWhere on a view involve no key outside it, wherever its ends fall', () => {
    const collection = collect(family, integers(0, 16), { leafSize: 4 });
    for (const start of integers(0, 12)) {
      for (const side of [-1, 1]) {
        const locate = (key) => (assert.ok(key >= start && key < start + 5), side);
        assert.equal(collection.slice(start, start + 5).rangeWhere(locate).size, 0);
      }
    }
  });

  it('on a view of views are no more than on the first', () => {
    const view = integers(0, 50).reduce((v) => v.slice(1).reversed().range({}), make());
    assertAtMost(
      count(() => view.rank(777)),
      DESCENT,
    );
  });

  it('are none for whatever goes by position', () => {
    const collection = make();
    const work = () => {
      for (const view of [collection, collection.slice(50, -50), collection.reversed().slice(7)]) {
        assert.equal([...view].length, view.size);
        assert.deepEqual(view.at(-1), view[methods.last]());
        view[methods.detach]().pollFirst()[1].pollLast()[1].clear();
        view.filter(() => true);
        view.partition((n) => n % 2);
        view.mapValues?.(String).keySet().toSortedSet();
        factory.from(view);
      }
      collection.toBuilder?.().build();
    };
    assert.equal(count(work), 0);
  });

  it('are one a key when it loads sorted input', () => {
    assert.equal(count(make), SIZE);
    const descending = { compare: Order.reverse(compare) };
    assert.equal(
      count(() => factory.from(items(KEYS.toReversed()), descending)),
      SIZE,
    );
    if (family === MULTISET) return;
    assert.equal(
      count(() => factory.fromSorted(items(KEYS), { compare })),
      SIZE,
    );
  });

  it('are one a key when sorted input has repeats', () => {
    const repeating = KEYS.map((key) => Math.floor(key / 3));
    assert.equal(
      count(() => collect(family, repeating, { compare })),
      SIZE,
    );
  });

  it('are O(n log n) when it loads input in any other order', () => {
    for (const keys of [scattered(KEYS), KEYS.toReversed()]) {
      assertAtMost(
        count(() => collect(family, keys, { compare })),
        2 * SIZE * Math.log2(SIZE),
      );
    }
  });
});

describe.each([MAP, SET])('the builder of a $name', (family) => {
  const { compare, count } = counting();
  const later = rowsOf(integers(SIZE, SIZE + 100));

  it.each([1, 3, 'default'])(
    'compares a key beyond its last at most twice, at leaf size %s',
    (leafSize) => {
      for (const keys of [[], [0], KEYS]) {
        const builder = collect(family, keys, { compare, leafSize }).toBuilder();
        for (const row of later) {
          assertAtMost(
            count(() => family.put(builder, row)),
            2,
          );
          if (row.key % 30 === 0) builder.build();
          if (row.key % 45 === 0) builder.delete(row.key).has(0);
        }
      }
    },
  );

  it('stays linear when it is asked about each key before getting it', () => {
    const builder = family.factory.builder({ compare });
    const load = () =>
      rowsOf(KEYS).forEach((row) => builder.has(row.key) || family.put(builder, row));
    assertAtMost(count(load), 2 * SIZE);
    assert.equal(builder.size, SIZE);
  });
});

describe('update', () => {
  const { compare, count } = counting();

  it.each([
    ['writes', () => 'new'],
    ['deletes', () => undefined],
  ])('makes one descent when it %s', (_, change) => {
    const map = collect(MAP, KEYS, { compare });
    for (const key of PROBES) {
      const search = count(() => map.get(key));
      assertAtMost(
        count(() => map.update(key, change)),
        search,
      );
      // A builder first tries the key against its last.
      assertAtMost(
        count(() => map.toBuilder().update(key, change)),
        search + 1,
      );
    }
  });

  it('appends to a builder with at most two comparisons a key', () => {
    const builder = collect(MAP, KEYS, { compare }).toBuilder();
    for (const key of integers(SIZE, SIZE + 100)) {
      assertAtMost(
        count(() => builder.update(key, () => 'new')),
        2,
      );
    }
  });
});
