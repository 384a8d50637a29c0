import { TreeMap } from '#core/collections/map.js';
import { Window } from '#core/window/window.js';
import { black, copyBranch, EMPTY, firstKey, leaf, red } from '#core/tree/node.js';
import { Order } from 'sortwood';
import { validate } from 'sortwood/inspect';
import { describe, expect, it } from 'vitest';

// No public call can break these rules, so the trees are put together by hand.

const L = (...keys) => leaf(keys, [...keys]);
const B = (left, right) => black(left, firstKey(right), right);
const R = (left, right) => red(left, firstKey(right), right);

function around(root, settings) {
  const layout = { compare: Order.natural, leafSize: 2, keysOnly: false, repeats: false };
  return new TreeMap(new Window(root, { ...layout, ...settings }, 0, root.size, false));
}

const redLeaf = (key) => Object.defineProperty(L(key), 'isRed', { value: true });

function withExtra(array, node) {
  node[array].push(99);
  return node;
}

function keysOnly(...keys) {
  return leaf(keys, keys);
}

describe('validate', () => {
  it.each([
    ['the root is red, at root.', R(L(1), L(2))],
    ['a red branch has a red child, at root.left.', B(R(R(L(1), L(2)), L(3)), L(4))],
    ['a red branch has a red child, at root.right.', B(L(1), R(L(2), R(L(3), L(4))))],
    ['the black heights differ, at root.', B(B(L(1), L(2)), L(3))],
    ['the black heights differ, at root.right.', B(L(1), R(L(2), B(L(3), L(4))))],
    ['the size is not that of the children, at root.', copyBranch(B(L(1), L(2)), L(1), 2, L(2), 1)],
    ['the separator 2 is not the first key on its right, at root.', black(L(1), 2, L(3))],
    ['a leaf is red, at root.right.', B(L(1), redLeaf(2))],
    ['the size is not the number of entries, at root.left.', B(withExtra('keys', L(1)), L(2))],
    ['the size is not the number of entries, at root.', withExtra('values', L(1))],
    ['a leaf holds 0 keys, not 1 to 2, at root.left.', B(EMPTY, L(1))],
    ['a leaf holds 3 keys, not 1 to 2, at root.', L(1, 2, 3)],
    [
      'an inner leaf is under a quarter full, at root.right.left.',
      B(L(1), R(L(2), L(3))),
      { leafSize: 5 },
    ],
    ['a leaf must store values in a map, and only there, at root.', keysOnly(1)],
    [
      'a leaf must store values in a map, and only there, at root.left.',
      B(L(1), keysOnly(2)),
      { keysOnly: true },
    ],
    ['NaN has no place in the order, at root (index 0).', L(NaN)],
    ['keys are out of order: 2 is not before 1, at root (index 1).', L(2, 1)],
    ['keys are out of order: 3 is not before 2, at root.right (index 2).', B(L(1, 3), L(2))],
    ['keys are out of order: 1 is not before 1, at root.right (index 1).', B(L(1), L(1))],
    ['keys are out of order: 1 is not before 0, at root (index 1).', L(1, 0), { repeats: true }],
  ])('reports that %s', (message, root, settings) => {
    expect(() => validate(around(root, settings))).toThrow(`validate: ${message}`);
  });

  it.each([
    ['the empty tree', EMPTY],
    ['red branches on both sides', B(R(L(1), L(2)), R(L(3), L(4)))],
    ['thin leaves at both ends', B(L(1), R(L(2, 3), L(4))), { leafSize: 8 }],
    ['repeats in a multiset', B(L(1, 1), L(1)), { repeats: true }],
  ])('accepts %s', (_, root, settings) => {
    expect(validate(around(root, settings))).toBeUndefined();
  });
});
