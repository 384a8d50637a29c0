export { memoFilter } from './filter.js';
export { memoGroupBy } from './group-by.js';
export { memoMap } from './map.js';
export { memoReduce } from './reduce.js';
export { memoSorted } from './sorted.js';

export type { Reduction } from './reduce.js';
export type { Reducible } from './source.js';
