export { memoFilter } from './filter.js';
export { memoMap } from './map.js';
export { memoReduce } from './reduce.js';
export { memoSorted } from './sorted.js';

export type { Reducible, Reduction } from './reduce.js';
