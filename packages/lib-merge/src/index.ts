export { joinMaps } from './join-maps.js';
export { merge } from './merge.js';
export { reconcile } from './reconcile.js';

export type { Conflict, MergeOptions } from './merge.js';
