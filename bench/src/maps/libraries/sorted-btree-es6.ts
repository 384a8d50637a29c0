import { createRequire } from 'node:module';
import type { KeyKind } from '../keys.js';
import type { Library } from '../library.js';
import { btree, type Tree } from './btree.js';

const require = createRequire(import.meta.url);
const build = {
  BTree: require('@tylerbu/sorted-btree-es6').BTree,
  bulkLoad: require('@tylerbu/sorted-btree-es6/extended/bulkLoad').bulkLoad,
  union: require('@tylerbu/sorted-btree-es6/extended/union').union,
  diffAgainst: require('@tylerbu/sorted-btree-es6/extended/diffAgainst').diffAgainst,
};

export default ({ compare }: KeyKind): Library<Tree> => btree(build, compare);
