import assert from 'node:assert/strict';
import { Order } from 'sortwood';
import { describe, it } from 'vitest';
import { windowOf } from '#core/window/holder.js';
import { Draft } from '#core/tree/draft.js';
import { leaf } from '#core/tree/node.js';
import { AT_TIE, seek } from '#core/tree/search/index.js';
import { walk } from '#core/tree/walk.js';
import { collect, MAP } from '../support/families.js';
import { integers } from '../support/keys.js';

// Work that is saved without any trace in the results, and so can be seen only from the inside.

const threeFullLeaves = () => windowOf(collect(MAP, integers(0, 24), { leafSize: 8 }));

describe('a draft', () => {
  function start() {
    const { root, layout } = threeFullLeaves();
    return new Draft(root, layout);
  }

  it('copies a leaf once, and then edits it in place until it publishes', () => {
    const draft = start();
    const leafOf8 = () => draft.lookUp(8).leaf;
    draft.set(9, 'first');
    const copy = leafOf8();
    draft.set(10, 'second');
    draft.delete(11);
    draft.set(12.5, 'third');
    draft.update(13, () => 'fourth');
    assert.equal(leafOf8(), copy);
    draft.publish();
    draft.set(9, 'later');
    assert.notEqual(leafOf8(), copy);
  });

  it('takes keys beyond its last without touching the tree', () => {
    const draft = start();
    for (const key of integers(24, 60)) {
      assert.equal(draft.lookUp(key), undefined);
      draft.set(key, key);
    }
    assert.equal(draft.publish().size, 60);
    // A leaf that was edited in the tree would have an owner.
    assert.equal(draft.lookUp(30).leaf.owner, undefined);
  });
});

describe('a search in natural order', () => {
  // Bare operators see through a stand-in, which the general comparison takes for another kind.
  const standIn = (time) => ({ getTime: () => time });
  it.each([
    ['numbers', [1, Object(2), Object(3), 4, Object(5)], 4],
    ['strings', ['a', 'b', Object('c'), 'd', Object('e')], 'd'],
    ['Dates', [new Date(1), standIn(2), standIn(3), new Date(4), standIn(5)], new Date(4)],
  ])('compares %s with bare operators, in either direction', (_, keys, key) => {
    const backwards = keys.slice(0, 4).reverse();
    assert.equal(seek(leaf(keys, keys), key, Order.natural, AT_TIE, 'test').index, 3);
    assert.equal(seek(leaf(backwards, backwards), key, Order.reverse(), AT_TIE, 'test').index, 0);
  });
});

describe('a walk along two maps', () => {
  const map = collect(MAP, integers(1, 25), { leafSize: 8 }).delete(10);

  function visits(a, b, stopAt) {
    const seen = [];
    const note = (side) => (key) => seen.push(`${side} ${key}`) && key === stopAt;
    const pairing = { mine: note('mine'), theirs: note('theirs'), tie: note('tie') };
    const stopped = walk(windowOf(a), windowOf(b), (x, y) => x - y, pairing, true);
    assert.equal(stopped, stopAt !== undefined);
    return seen;
  }

  it.each([9, 12, 16])('passes over the unchanged entries around a change at %i', (key) => {
    assert.deepEqual(visits(map, map.set(key, 'new')), [`tie ${key}`]);
    assert.deepEqual(visits(map, map.set(key + 0.5, 'new')), [`theirs ${key + 0.5}`]);
    assert.deepEqual(visits(map.set(key + 0.5, 'new'), map), [`mine ${key + 0.5}`]);
  });

  it('passes over a leaf that was copied and is as it was', () => {
    assert.deepEqual(visits(map, map.set(12, 'new').set(12, map.get(12))), []);
  });

  it('stops at once among keys that were found by search, on either side', () => {
    const [many, few] = [collect(MAP, integers(1, 25)), collect(MAP, [20.5])];
    assert.deepEqual(visits(many, few, 2), ['mine 1', 'mine 2']);
    assert.deepEqual(visits(few, many, 2), ['theirs 1', 'theirs 2']);
  });
});
