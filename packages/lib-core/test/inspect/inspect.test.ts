import { Order, SortedMap, SortedMultiset, SortedSet } from 'sortwood';
import { printTree, shape, stats, toSvg, traverse, validate, withLeafSize } from 'sortwood/inspect';
import { describe, expect, it } from 'vitest';
import { collect, FAMILIES, MAP, SET } from '../support/families.js';
import { counting, integers } from '../support/keys.js';

const leaf = (...keys) => ({ color: 'black', size: keys.length, keys });
const five = withLeafSize(SortedSet.of(1, 2, 3, 4, 5), 2);
const six = withLeafSize(SortedSet.of(1, 2, 3, 4, 5, 6), 1);

describe('shape', () => {
  it('gives colours, sizes, separators and keys as plain data', () => {
    expect(shape(five)).toStrictEqual({
      color: 'black',
      size: 5,
      key: 3,
      left: leaf(1, 2),
      right: { color: 'red', size: 3, key: 5, left: leaf(3, 4), right: leaf(5) },
    });
  });

  it('is undefined for an empty collection', () => {
    expect(shape(SortedSet.empty())).toBeUndefined();
  });

  it('hands out copies', () => {
    const set = SortedSet.of(1, 2);
    shape(set).keys.reverse();
    traverse(set, 'in').next().value.keys.pop();
    expect([...set]).toEqual([1, 2]);
  });
});

describe('traverse', () => {
  const name = (node) => ('keys' in node ? `[${node.keys}]` : node.key);

  it.each([
    ['pre', '3 2 [1] [2] 5 4 [3] [4] 6 [5] [6]'],
    ['in', '[1] 2 [2] 3 [3] 4 [4] 5 [5] 6 [6]'],
    ['post', '[1] [2] 2 [3] [4] 4 [5] [6] 6 5 3'],
    ['level', '3 2 5 [1] [2] 4 6 [3] [4] [5] [6]'],
  ])('visits every node in %s order', (order, expected) => {
    expect(Array.from(traverse(six, order), name).join(' ')).toBe(expected);
    expect([...traverse(six.clear(), order)]).toEqual([]);
  });

  it('gives the nodes that shape does, linked to one another', () => {
    const [root, left, right] = traverse(six, 'level');
    expect(root).toEqual(shape(six));
    expect(root.left).toBe(left);
    expect(root.right).toBe(right);
  });

  it('refuses an unknown order at once', () => {
    expect(() => traverse(six, 'inorder')).toThrow(RangeError);
    expect(() => traverse(six.clear())).toThrow(TypeError);
    expect(() => traverse(six, 'up')).toThrow(
      'traverse: expected "pre", "in", "post" or "level", got "up".',
    );
  });
});

describe('printTree', () => {
  it('draws a line for each node', () => {
    expect(printTree(six).split('\n')).toEqual([
      'black 3',
      '├── black 2',
      '│   ├── [1]',
      '│   └── [2]',
      '└── red 5',
      '    ├── black 4',
      '    │   ├── [3]',
      '    │   └── [4]',
      '    └── black 6',
      '        ├── [5]',
      '        └── [6]',
    ]);
    expect(printTree(six.clear())).toBe('(empty)');
  });

  it('spells out characters that a terminal would obey', () => {
    const set = SortedSet.of('\u001b[2J', 'a\nb', '\u009b\u202e');
    expect(printTree(set)).toBe(String.raw`["\u001b[2J", "a\nb", "\u009b\u202e"]`);
  });
});

describe('stats', () => {
  it('measures the first version', () => {
    expect(stats(six)).toEqual({ size: 6, height: 4, blackHeight: 3, nodes: 11, sharedNodes: 0 });
    expect(stats(SortedSet.of(1), six)).toMatchObject({ size: 1, height: 1, blackHeight: 1 });
  });

  it('finds nothing in empty collections, and nothing that they share', () => {
    const nothing = { size: 0, height: 0, blackHeight: 0, nodes: 0, sharedNodes: 0 };
    expect(stats(six.clear(), SortedMap.empty())).toEqual(nothing);
  });

  it('counts each node once, however many versions hold it', () => {
    const map = collect(MAP, integers(0, 8), { leafSize: 1 });
    const [low, high] = [map.set(0, 'new'), map.set(7, 'new')];
    expect(stats(map, map, map)).toMatchObject({ nodes: 15, sharedNodes: 15 });
    expect(stats(map, low)).toMatchObject({ nodes: 19, sharedNodes: 11 });
    expect(stats(map, low, high)).toMatchObject({ nodes: 23, sharedNodes: 14 });
    expect(stats(map, collect(MAP, integers(0, 8), { leafSize: 1 })).sharedNodes).toBe(0);
  });
});

describe('withLeafSize', () => {
  const largestLeaf = (collection) =>
    Math.max(...Array.from(traverse(collection, 'in'), (node) => node.keys?.length ?? 0));

  it.each(FAMILIES)(
    'keeps the contents, kind and order of a $name, and compares nothing',
    (family) => {
      const { compare, count } = counting();
      const original = collect(family, [...integers(0, 100), 7], { compare });
      for (const leafSize of [1, 3, 64]) {
        const result = withLeafSize(original, leafSize);
        validate(result);
        expect(family.factory.is(result)).toBe(true);
        expect([...result]).toEqual([...original]);
        expect(result.compare).toBe(compare);
        expect(largestLeaf(result)).toBe(leafSize);
        expect(count(() => withLeafSize(original, leafSize))).toBe(0);
        expect(withLeafSize(result, leafSize)).toBe(result);
      }
    },
  );

  it('is kept by later versions, however they are made', () => {
    const many = integers(10, 60);
    const empty = five.clear();
    const all = five.addAll(many);
    const later = [
      all,
      many.reduce((set, item) => set.add(item), empty),
      empty.union(SortedSet.from(many)),
      empty.edit((builder) => builder.addAll(many)),
      all.filter((item) => item % 2).addAll(many),
      all.map((item) => -item),
      all.split(30)[2].addAll(many),
      all.reversed().toSortedSet(),
    ];
    expect(later.map(largestLeaf)).toEqual(later.map(() => 2));
  });

  it('gives the same view of a view', () => {
    const view = collect(MAP, integers(0, 9)).slice(2, 5).reversed().keySet();
    const result = withLeafSize(view, 1);
    expect([...result]).toEqual([4, 3, 2]);
    expect([largestLeaf(result), stats(result).size, SortedSet.is(result)]).toEqual([1, 9, false]);
  });

  it('refuses a size that is not a whole number of 1 or more', () => {
    for (const size of [0, -1, 1.5, NaN, Infinity]) {
      expect(() => withLeafSize(five, size)).toThrow(RangeError);
    }
    expect(() => withLeafSize(five, '2')).toThrow(
      'withLeafSize: expected a number of keys, got "2".',
    );
  });
});

describe('validate', () => {
  it.each(FAMILIES)('finds a key of a $name that was changed after it went in', (family) => {
    for (const [index, where] of [
      [0, 'root.left.left (index 1)'],
      [3, 'root.right.left (index 4)'],
    ]) {
      const keys = integers(0, 8).map((rank) => ({ rank }));
      const collection = collect(family, keys, {
        compare: Order.by(({ rank }) => rank),
        leafSize: 2,
      });
      validate(collection);
      keys[index].rank = 99;
      expect(() => validate(collection)).toThrow(
        `validate: keys are out of order: { rank: 99 } is not before { rank: ${index + 1} }, ` +
          `at ${where}. Was a key changed after it went in?`,
      );
    }
  });

  it('finds keys that have come to tie, which only a multiset allows', () => {
    const days = [new Date(1), new Date(2)];
    const [set, multiset] = [SortedSet.from(days), SortedMultiset.from(days)];
    days[1].setTime(1);
    expect(() => validate(set)).toThrow('keys are out of order');
    expect(() => validate(multiset)).not.toThrow();
  });

  it('finds a key that has lost its place, even outside the view that it is given', () => {
    const days = [new Date(1), new Date(2)];
    const view = collect(SET, days).slice(1);
    days[0].setTime(NaN);
    expect(() => validate(view)).toThrow(
      'Invalid Date has no place in the order, at root (index 0)',
    );
  });
});

describe.each(Object.entries({ printTree, shape, stats, toSvg, traverse, validate, withLeafSize }))(
  '%s',
  (name, inspect) => {
    it('refuses what is no collection', () => {
      for (const value of [undefined, null, [1], new Map(), five.toBuilder()]) {
        expect(() => inspect(value)).toThrow(TypeError);
        expect(() => inspect(value)).toThrow(`${name}: expected a sortwood collection or view`);
      }
    });
  },
);

it('a view is described by the whole tree under it', () => {
  const view = six.slice(2, 3).reversed();
  for (const inspect of [printTree, shape, stats, toSvg, (c) => [...traverse(c, 'in')]]) {
    expect(inspect(view)).toEqual(inspect(six));
  }
});

it('stats and toSvg need a version', () => {
  expect(() => stats()).toThrow('stats: expected at least one collection.');
  expect(() => toSvg()).toThrow('toSvg: expected at least one collection.');
});
