export { merge } from './merge.js';

export type { Conflict, MergeOptions } from './merge.js';
