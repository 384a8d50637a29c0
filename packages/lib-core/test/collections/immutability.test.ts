import assert from 'node:assert/strict';
import { SortedMap, SortedSet } from 'sortwood';
import { validate } from 'sortwood/inspect';
import { describe, it } from 'vitest';
import { assertHolds, collect, FAMILIES, MAP, MULTISET, rowsOf, SET } from '../support/families.js';
import { integers } from '../support/keys.js';

const KEYS = integers(0, 12);
const TROUBLE = new Error('trouble');

/** Overwrites a list, and each list inside it. */
function spoil(list) {
  if (!Array.isArray(list)) return;
  list.forEach(spoil);
  list.fill('spoilt').push('spoilt');
}

/** The calls that run a caller's code. Each runs `hook` there, and gives plain data. */
function callbackCalls(family) {
  const keyOf = (...given) => given.at(-1);
  const isEven =
    (hook) =>
    (...given) => (hook(), keyOf(...given) % 2 === 0);
  function* hooked(items, hook) {
    for (const item of items) yield (hook(), item);
  }
  const halves = rowsOf(KEYS.map((key) => key + 0.5));
  return Object.entries({
    forEach(c, hook) {
      const seen = [];
      c.forEach((_, key) => (hook(), seen.push(key)));
      return seen;
    },
    reduce: (c, hook) => c.reduce((all, ...given) => (hook(), [...all, given]), []),
    some: (c, hook) => c.some((...given) => (hook(), keyOf(...given) === 9)),
    every: (c, hook) => c.every(() => (hook(), true)),
    find: (c, hook) => c.find((...given) => (hook(), keyOf(...given) === 9)),
    filter: (c, hook) => [...c.filter(isEven(hook))],
    partition: (c, hook) => c.partition(isEven(hook)).map((part) => [...part]),
    rangeWhere: (c, hook) => [...c.rangeWhere((key) => (hook(), (key >> 2) - 1))],
    [family === MAP ? 'mapValues' : 'map']: (c, hook) => [
      ...c[family === MAP ? 'mapValues' : 'map']((n) => (hook(), -n)),
    ],
    [family.methods.putAll]: (c, hook) => [
      ...c[family.methods.putAll](hooked(halves.map(family.item), hook)),
    ],
    ...(family !== MULTISET && {
      deleteAll: (c, hook) => [...c.deleteAll(hooked([1, 2, 3, 7], hook))],
      edit: (c, hook) => [...c.edit((b) => halves.forEach((row) => (family.put(b, row), hook())))],
    }),
    ...(family === MAP && {
      update: (c, hook) => [...c.update(5, () => (hook(), hook(), hook(), 'new'))],
    }),
  });
}

describe.each(FAMILIES)('a $name', (family) => {
  const make = (compare) => collect(family, KEYS, { compare, leafSize: 3 });

  function assertWhole(collection) {
    validate(collection);
    assertHolds(family, collection, rowsOf(KEYS));
  }

  /** Reads and writes of all sorts, whose results are thrown away. */
  function meddle(collection) {
    family
      .putAll(collection, rowsOf([5.25, 100, -1]))
      .delete(5)
      .deleteRange({ gt: 2, lt: 9 });
    collection.reversed().filter(() => true);
    collection.edit?.((builder) => builder.delete(4).delete(5).clear());
  }

  it.each(callbackCalls(family))('stays whole when code called by %s throws', (_, call) => {
    const collection = make();
    let calls = 0;
    const hook = () => {
      if (++calls === 3) throw TROUBLE;
    };
    assert.throws(() => call(collection, hook), TROUBLE);
    assertWhole(collection);
  });

  it.each(callbackCalls(family))('answers %s the same when the callback uses it too', (_, call) => {
    const collection = make();
    const undisturbed = call(collection, () => {});
    assert.deepEqual(
      call(collection, () => meddle(collection)),
      undisturbed,
    );
    assertWhole(collection);
  });

  it('takes a comparator that itself uses collections', () => {
    const other = make((a, b) => a - b);
    const collection = make((a, b) => (meddle(other), other.rank(a) - other.rank(b)));
    assertWhole(family.put(collection.delete(4), { key: 4, value: 4 }));
  });

  it('stays whole when its comparator throws at any point of a bulk write', () => {
    let fuse = Infinity;
    const collection = make((a, b) => {
      if (fuse-- === 0) throw TROUBLE;
      return a - b;
    });
    for (const length of integers(0, 12)) {
      fuse = length;
      assert.throws(() => family.putAll(collection, rowsOf([20, 1.5, 21, 1.25, 7.5])), TROUBLE);
      assertWhole(collection);
    }
  });

  it('does not follow the lists, pairs and options that it was made from', () => {
    const { factory, methods } = family;
    const makers = [
      (items, options) => factory.from(items, options),
      (items, options) => (factory.fromSorted ?? factory.from)(items, options),
      (items, options) => factory.empty(options)[methods.putAll](items),
    ];
    for (const maker of makers) {
      const items = rowsOf(KEYS).map(family.item);
      const options = { compare: (a, b) => a - b };
      const collection = maker(items, options);
      spoil(items);
      options.compare = assert.fail;
      assertWhole(collection);
    }
  });

  it('only reads the lists that it is given', () => {
    const items = Object.freeze(rowsOf(KEYS.toReversed()).map(family.item).map(Object.freeze));
    assertWhole(family.factory.from(items));
  });

  it('does not follow the lists and pairs that it hands out', () => {
    const { first, last, floor, higher } = family.methods;
    const collection = collect(family, KEYS);
    spoil([
      collection.toJSON(),
      [...collection],
      [...collection.entries()],
      [collection[first](), collection[last](), collection[floor](3), collection[higher](3)],
      [collection.at(1), collection.find(() => true), collection.getEntry?.(2)],
      [collection.pollFirst(), collection.pollLast(), collection.split?.(5)],
      Object.values(collection.neighbors?.(5) ?? {}),
    ]);
    assertWhole(collection);
  });

  it('makes views that do not follow their bounds', () => {
    const bounds = { gte: 10 };
    const view = make().range(bounds);
    bounds.gte = 0;
    assertHolds(family, view, rowsOf([10, 11]));
  });

  it('cannot have its size or comparator assigned', () => {
    assert.throws(() => (make().size = 0), TypeError);
    assert.throws(() => (make().compare = assert.fail), TypeError);
  });
});

describe.each([MAP, SET])('the builder of a $name', (family) => {
  it('cannot reach the result of edit after it has returned', () => {
    let escaped;
    const result = collect(family, KEYS).edit((builder) => (escaped = builder.delete(11)));
    family.put(escaped.delete(5), { key: 3, value: 'late' });
    assertHolds(family, result, rowsOf(KEYS.slice(0, -1)));
  });

  it('does not disturb a sibling, nor a view or iterator of what it built', () => {
    const builder = collect(family, KEYS).toBuilder().delete(11);
    const built = builder.build();
    const [sibling, view, keys] = [built.toBuilder(), built.slice(1, 4), built.keys()];
    keys.next();
    builder.delete(1).delete(2);
    assertHolds(family, sibling.delete(10).build(), rowsOf(integers(0, 10)));
    assertHolds(family, view, rowsOf([1, 2, 3]));
    assert.deepEqual([...keys], integers(1, 11));
  });
});

describe("a builder's update", () => {
  it('comes after any two writes that its own callback makes', () => {
    const writes = [
      (target) => target.set(2.5, 'inside'),
      (target) => target.set(11, 'last'),
      (target) => target.set(99, 'beyond'),
      (target) => target.delete(1),
      (target) => target.clear(),
    ];
    for (const [first, second] of writes.flatMap((a) => writes.map((b) => [a, b]))) {
      for (const key of [5, 50]) {
        const builder = MAP.putAll(SortedMap.builder(), rowsOf(KEYS));
        builder.update(key, () => (second(first(builder)), 'updated'));
        const expected = second(first(collect(MAP, KEYS))).set(key, 'updated');
        assert.deepEqual([...builder.build()], [...expected]);
      }
    }
  });
});

describe('keys and values', () => {
  it('are held by reference, neither copied nor frozen', () => {
    const [key, value] = [[1], {}];
    const held = [...SortedMap.of([key, value]).firstEntry(), SortedSet.of(key).first()];
    [key, value, key].forEach((given, i) => assert.equal(held[i], given));
    assert.ok(!held.some(Object.isFrozen));
  });

  it('are not spread when they are arrays, even where toSpliced is missing', () => {
    const { toSpliced } = Array.prototype;
    let entries;
    try {
      Array.prototype.toSpliced = undefined;
      const map = SortedMap.of([[1], ['a']], [[3], ['c']], [[4], ['d']]);
      entries = [...map.set([2], ['b']).delete([3])];
    } finally {
      Array.prototype.toSpliced = toSpliced;
    }
    assert.equal(JSON.stringify(entries), '[[[1],["a"]],[[2],["b"]],[[4],["d"]]]');
  });
});
