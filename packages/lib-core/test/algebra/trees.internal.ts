import { TreeMap } from '#core/collections/map.js';
import { TreeSet } from '#core/collections/set.js';
import { whole } from '#core/window/window.js';
import { black, firstKey, leaf, red } from '#core/tree/node.js';
import fc from 'fast-check';
import { Order } from 'sortwood';
import { MAP } from '../support/families.js';

// Legal trees drawn from the red-black rules themselves, so that tests also meet the shapes that
// few sequences of writes would reach.

/** A subtree with a black root and `height` black branches on each path. */
function blackShape(height, leafShape, redWeight) {
  if (height === 0) return leafShape;
  const below = blackShape(height - 1, leafShape, redWeight);
  const child = fc.oneof(
    { arbitrary: below, weight: 3 },
    { arbitrary: fc.record({ red: fc.tuple(below, below) }), weight: redWeight },
  );
  return fc.record({ black: fc.tuple(child, child) });
}

/** `{ subject, rows }`: a collection of numbers in such a tree, and its model. */
export function legalTrees(family, leafSize) {
  const least = Math.ceil(leafSize / 4);
  const anySize = fc.integer({ min: 1, max: leafSize });
  const leafShape = fc.record({
    size: fc.oneof(fc.constantFrom(least, leafSize), fc.integer({ min: least, max: leafSize })),
    step: fc.constantFrom(1, 1, 2, 5),
  });
  const tallest = leafSize > 8 ? 2 : 3;
  const shapes = [1, 3, 12].flatMap((redWeight) =>
    Array.from({ length: tallest + 1 }, (_, height) => blackShape(height, leafShape, redWeight)),
  );
  return fc
    .record({
      shape: fc.oneof(...shapes),
      start: fc.oneof(fc.nat(3), fc.nat(20 * leafSize)),
      firstSize: anySize,
      lastSize: anySize,
      label: fc.constantFrom('a', 'b'),
    })
    .map((drawn) => ({
      ...plant(family, leafSize, drawn),
      [fc.toStringMethod]: () => JSON.stringify(drawn),
    }));
}

/** Every shape that `blackShape` can draw, with one key in each leaf. */
function everyShape(height) {
  if (height === 0) return [{ size: 1, step: 1 }];
  const pairsOf = (shapes) => shapes.flatMap((left) => shapes.map((right) => [left, right]));
  const below = everyShape(height - 1);
  const children = [...below, ...pairsOf(below).map((pair) => ({ red: pair }))];
  return pairsOf(children).map((pair) => ({ black: pair }));
}

/** Every legal tree of leaf size 1 and this black height, with keys from `start` + 1 on. */
export function everyTree(family, height, start = 0) {
  const settings = { start, firstSize: 1, lastSize: 1 };
  return everyShape(height).map((shape) => plant(family, 1, { ...settings, shape }));
}

function plant(family, leafSize, { shape, start, firstSize, lastSize, label }) {
  const keysOnly = family !== MAP;
  const rows = [];
  let n = start;
  function grow(node, isFirst, isLast) {
    const children = node.red ?? node.black;
    if (children) {
      const left = grow(children[0], isFirst, false);
      const right = grow(children[1], false, isLast);
      return (node.red ? red : black)(left, firstKey(right), right);
    }
    const length = isFirst ? firstSize : isLast ? lastSize : node.size;
    const keys = Array.from({ length }, () => (n += node.step));
    const values = keys.map((key) => (keysOnly ? undefined : key % 3 ? key : label));
    keys.forEach((key, i) => rows.push({ n: key, key, value: values[i] }));
    return leaf(keys, keysOnly ? keys : values);
  }
  return { subject: adopt(grow(shape, true, true), { leafSize, keysOnly }), rows };
}

function adopt(root, settings) {
  const layout = { compare: Order.natural, repeats: false, ...settings };
  return new (layout.keysOnly ? TreeSet : TreeMap)(whole(root, layout));
}
