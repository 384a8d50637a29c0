import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { SortedMap, SortedMultiset, SortedSet } from 'sortwood';
import { describe, it } from 'vitest';
import { collect, MAP, rowsOf, SET } from '../support/families.js';
import { integers } from '../support/keys.js';

const letters = () => SortedMap.of([2, 'b'], [1, 'a']);

describe('toString', () => {
  it('gives the kind, the size and the contents', () => {
    assert.equal(`${letters()}`, 'SortedMap(2) { 1 => "a", 2 => "b" }');
    assert.equal('' + SortedSet.of('b', 'a'), 'SortedSet(2) { "a", "b" }');
    assert.equal(String(SortedMultiset.of(1, 1)), 'SortedMultiset(2) { 1, 1 }');
    assert.equal(String(SortedMap.empty()), 'SortedMap(0) {}');
  });

  it('gives what a view shows, in its order', () => {
    assert.equal(String(letters().tailMap(2)), 'SortedMap(1) { 2 => "b" }');
    assert.equal(String(letters().keySet().reversed()), 'SortedSet(2) { 2, 1 }');
  });

  it('gives every item, on one line', () => {
    const items = integers(0, 150);
    assert.equal(String(SortedSet.from(items)), `SortedSet(150) { ${items.join(', ')} }`);
  });

  it.each([
    ['say "hi"\n', '"say \\"hi\\"\\n"'],
    [-0, '-0'],
    [7n, '7n'],
    [undefined, 'undefined'],
    [null, 'null'],
    [Symbol('tag'), 'Symbol(tag)'],
    [new Date(0), '1970-01-01T00:00:00.000Z'],
    [[1, ['a']], '[1, ["a"]]'],
    [{ id: 1, tags: {} }, '{ id: 1, tags: {} }'],
    [Object.assign(Object.create(null), { id: 1 }), '{ id: 1 }'],
    [{ toString: () => '3 kg' }, '3 kg'],
    [SortedSet.of(1), 'SortedSet(1) { 1 }'],
  ])('spells value %# as source text would', (value, text) => {
    assert.equal(String(SortedMap.of([1, value])), `SortedMap(1) { 1 => ${text} }`);
  });

  it('stays short when a value leads back to the collection', () => {
    const parent = {};
    parent.children = SortedMap.of([1, { parent }]);
    const text = 'SortedMap(1) { 1 => { parent: { children: [Circular] } } }';
    assert.equal(String(parent.children), text);
  });

  it('marks a cycle, but not a value that merely appears twice', () => {
    const list = [];
    list.push(list);
    const map = SortedMap.of([1, list], [2, list]);
    assert.equal(String(map), 'SortedMap(2) { 1 => [[Circular]], 2 => [[Circular]] }');
  });
});

describe('JSON.stringify', () => {
  it('gives a list of entries or items, which from reads back', () => {
    const state = {
      map: letters(),
      keys: letters().keySet().reversed(),
      bag: SortedMultiset.of(1, 1),
    };
    const text = JSON.stringify(state);
    assert.equal(text, '{"map":[[1,"a"],[2,"b"]],"keys":[2,1],"bag":[1,1]}');
    assert.deepEqual([...SortedMap.from(JSON.parse(text).map)], [...letters()]);
  });
});

describe.each([
  { family: MAP, BuiltIn: Map },
  { family: SET, BuiltIn: Set },
])('console.log of a $family.name', ({ family, BuiltIn }) => {
  function assertPrintsAsBuiltIn(keys, options, wrap = (value) => value) {
    const ours = collect(family, keys, { compare: (a, b) => keys.indexOf(a) - keys.indexOf(b) });
    const theirs = new BuiltIn(rowsOf(keys).map(family.item));
    assert.equal(
      inspect(wrap(ours), options).replace('Sorted', ''),
      inspect(wrap(theirs), options),
    );
  }

  it.each([0, 1, 3, 100, 101, 102])('shows %i items as the built-in does', (size) => {
    assertPrintsAsBuiltIn(integers(0, size));
  });

  it.each([0, 2, -1, null, Infinity])('obeys a maxArrayLength of %s', (maxArrayLength) => {
    assertPrintsAsBuiltIn(integers(0, 120), { maxArrayLength });
  });

  it.each([0, 1, 2, 3, null])('obeys a depth of %s', (depth) => {
    const options = { depth, breakLength: Infinity, compact: 10 };
    assertPrintsAsBuiltIn([{ a: { b: { c: 1 } } }], options, (value) => [value]);
  });

  it('passes other options on to the items', () => {
    assertPrintsAsBuiltIn(['a', 1n], { colors: true });
  });

  it('indents items that take several lines', () => {
    assertPrintsAsBuiltIn([{ text: 'x'.repeat(90) }]);
  });
});

describe('console.log', () => {
  it('shows a view in its order, and cuts its far end', () => {
    const view = SortedMultiset.of(1, 2, 3, 3, 4).headSet(4).reversed();
    assert.equal(
      inspect(view, { maxArrayLength: 2 }),
      'SortedMultiset(4) { 3, 3, ... 2 more items }',
    );
  });

  it('takes one line for as long as that fits', () => {
    const line = 'SortedSet(2) { 1, 2 }';
    assert.equal(inspect(SortedSet.of(1, 2), { breakLength: line.length }), line);
    const narrow = inspect(SortedSet.of(1, 2), { breakLength: line.length - 1 });
    assert.equal(narrow, 'SortedSet(2) {\n  1,\n  2\n}');
  });

  it('stays short at any depth when a value leads back to the collection', () => {
    const parent = {};
    parent.children = SortedMap.of([1, parent]);
    const text = inspect(parent.children, { depth: null });
    assert.equal(text, 'SortedMap(1) { 1 => { children: [Circular] } }');
  });
});

describe('an iterator in the console', () => {
  it.each([
    [() => letters().keys(), '[ 2 ]'],
    [() => letters().values(), "[ 'b' ]"],
    [() => letters().entries(), "[ [ 2, 'b' ] ]"],
    [() => SortedMultiset.of(7, 7).entries(), '[ [ 1, 7 ] ]'],
  ])('shows what is still to come, and still gives it %#', (start, rest) => {
    const iterator = start();
    iterator.next();
    assert.equal(inspect(iterator), rest);
    assert.equal(inspect([...iterator]), rest);
  });
});

describe('an error', () => {
  class Money {
    toString = () => '10';
  }
  class Point {
    x = 1;
  }

  it.each([
    [new Money(), 'Money 10'],
    [new Point(), 'Point { x: 1 }'],
    [[new Money()], '[Money 10]'],
    [new Map(), 'Map {}'],
  ])('names the class of a key %#', (key, shown) => {
    const start = `SortedSet.of: ${shown} has no place`;
    assert.throws(
      () => SortedSet.of(key),
      ({ message }) => message.startsWith(start),
    );
  });
});
