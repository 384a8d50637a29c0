import { SortedMap } from 'sortwood';
import { expect, it } from 'vitest';
import { secondCopy } from '../algebra/second-copy.js';
import { SELECTORS } from './selectors.js';

const copy = await secondCopy();

it.each(Object.keys(SELECTORS))('%s takes maps from two copies of the library in turn', (name) => {
  const select = SELECTORS[name]();
  const ours = SortedMap.of([1, 'a'], [2, 'bb'], [3, 2]);
  const theirs = copy.SortedMap.from([...ours]).set(4, 'c');
  for (const map of [ours, theirs, theirs.delete(1), ours.set(0, 'z'), theirs.reversed()]) {
    const fresh = SELECTORS[name]()(SortedMap.from(map));
    expect(JSON.stringify(select(map))).toBe(JSON.stringify(fresh));
  }
});
