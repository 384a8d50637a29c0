import assert from 'node:assert/strict';
import { SortedMap, SortedSet } from 'sortwood';
import { describe, it } from 'vitest';
import { collect, FAMILIES } from '../support/families.js';
import { integers } from '../support/keys.js';

const IteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
const END = { value: undefined, done: true };

describe.each(FAMILIES)('in a $name', (family) => {
  describe.each(['keys', 'values', 'entries', Symbol.iterator])(
    'the iterator from %s',
    (method) => {
      const make = (size) => collect(family, integers(0, size), { leafSize: 2 });

      it('is a built-in kind of iterator, and its own iterable', () => {
        const iterator = make(1)[method]();
        assert.ok(Object.prototype.isPrototypeOf.call(IteratorPrototype, iterator));
        assert.equal(iterator[Symbol.iterator](), iterator);
      });

      it('gives results that stay as they were, and then stays at its end', () => {
        for (const view of [
          make(0),
          make(3),
          make(6).slice(1, 3),
          make(6).reversed().slice(1, 4),
        ]) {
          const iterator = view[method]();
          const results = integers(0, view.size + 3).map(() => iterator.next());
          const expected = [...view[method]()].map((value) => ({ value, done: false }));
          assert.deepEqual(results, [...expected, END, END, END]);
        }
      });

      it('goes on after a loop breaks, whatever other iterators do', () => {
        const collection = make(5);
        const iterator = collection[method]();
        const [first, second] = iterator;
        const all = [...collection[method]()];
        assert.equal(all.length, 5);
        assert.deepEqual([first, second, ...iterator], all);
      });

      it.runIf(IteratorPrototype.drop)('has the iterator helpers', () => {
        const page = make(9)[method]().drop(2).take(3).map(String).toArray();
        assert.deepEqual(page, [...make(9)[method]()].slice(2, 5).map(String));
      });
    },
  );
});

describe('the built-in collections', () => {
  it('are made from ours in sorted order', () => {
    const map = SortedMap.of(['b', 2], ['a', 1]);
    assert.deepEqual([...new Map(map)], Object.entries({ a: 1, b: 2 }));
    assert.deepEqual([...new Set(map.keySet().reversed())], ['b', 'a']);
  });

  // These methods walk the smaller side, so each is tried with a smaller and a larger argument.
  it
    .runIf(Set.prototype.union)
    .each([
      'union',
      'intersection',
      'difference',
      'symmetricDifference',
      'isSubsetOf',
      'isSupersetOf',
      'isDisjointFrom',
    ])('take a set or view as the argument of Set.prototype.%s', (method) => {
    const set = SortedSet.of(1, 2, 3, 4);
    const keySet = SortedMap.of([2, 'b'], [9, 'i']).keySet();
    for (const receiver of [[], [2, 3], [2, 'a', null], integers(0, 6)].map((x) => new Set(x))) {
      for (const ours of [set, set.clear(), set.reversed().slice(1, 3), keySet]) {
        assert.deepEqual(receiver[method](ours), receiver[method](new Set(ours)));
      }
    }
  });
});
