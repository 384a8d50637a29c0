import { stats } from 'sortwood/inspect';
import { collect, MAP } from '../support/families.js';
import { integers } from '../support/keys.js';

export const ALGEBRA = ['union', 'intersection', 'difference', 'symmetricDifference'];

/** The first `count` even numbers. */
export const evens = (count, options, family = MAP) =>
  collect(family, integers(0, 2 * count, 2), options);

/** `count` odd numbers, spread evenly among the first `among` even ones. */
export function odds(count, among, options, family = MAP) {
  const keys = integers(0, count).map((i) => 2 * Math.floor(((i + 0.5) * among) / count) + 1);
  return collect(family, keys, options);
}

/** A map of `evens` with two keys added, two deleted and one value changed, all far apart. */
export function withFiveChanges(map) {
  const at = (fraction) => 2 * Math.floor(map.size * fraction);
  return map
    .set(at(0.1) + 1, 'added')
    .delete(at(0.25))
    .delete(at(0.5))
    .set(at(0.7), 'changed')
    .set(at(0.95) + 1, 'added');
}

/** How many of the nodes of `result` are in no operand. */
export const newNodes = (result, ...operands) =>
  stats(...operands, result).nodes - stats(...operands).nodes;

/** m log(n/m + 1), for the smaller size m and the larger n. */
export function mergeBound(...sizes) {
  const [m, n] = sizes.sort((a, b) => a - b);
  return m * Math.log2(n / m + 1);
}
