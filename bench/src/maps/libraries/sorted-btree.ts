import { createRequire } from 'node:module';
import type { KeyKind } from '../keys.js';
import type { Library } from '../library.js';
import { btree, type Tree } from './btree.js';

const require = createRequire(import.meta.url);
const build = {
  BTree: require('sorted-btree').default,
  bulkLoad: require('sorted-btree/extended/bulkLoad').bulkLoad,
  union: require('sorted-btree/extended/union').default,
  diffAgainst: require('sorted-btree/extended/diffAgainst').default,
};

export default ({ compare }: KeyKind): Library<Tree> => btree(build, compare);
