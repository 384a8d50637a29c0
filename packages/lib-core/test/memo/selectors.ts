import { memoFilter, memoGroupBy, memoMap, memoReduce, memoSorted } from 'sortwood/memo';
import { counting } from '../support/keys.js';

const asIs = (callback) => callback;

/** One selector of each kind, with an iterable result. `wrap` is put round each of its callbacks. */
export const SELECTORS = {
  memoMap: (wrap = asIs) => memoMap(wrap((value) => `<${value}>`)),
  memoFilter: (wrap = asIs) => memoFilter(wrap((value) => value !== 2)),
  memoGroupBy: (wrap = asIs) => memoGroupBy(wrap((value) => `${value}`.length)),
  memoSorted: (wrap = asIs) => memoSorted(wrap((a, b) => `${b}`.length - `${a}`.length)),
  memoReduce: (wrap = asIs) =>
    memoReduce({
      empty: [],
      of: wrap((value, key) => [`${key}: ${value}`]),
      combine: wrap((first, second) => first.concat(second)),
    }),
};

export const COLLECTING = ['memoMap', 'memoFilter', 'memoGroupBy', 'memoSorted'];

/** As `counting`, and the calls of any callback that `counted` wraps add to the count. */
export function countingCallbacks() {
  const { compare, count } = counting();
  function counted(callback) {
    return (...given) => {
      compare(0, 0);
      return callback(...given);
    };
  }
  return { compare, count, counted };
}
