export { withLeafSize } from './leaf-size.js';
export { printTree } from './print-tree.js';
export { shape } from './shape.js';
export { stats } from './stats.js';
export { toSvg } from './svg.js';
export { traverse } from './traverse.js';
export { validate } from './validate.js';

export type { BranchShape, LeafShape, Shape } from './shape.js';
export type { Stats } from './stats.js';
export type { TraversalOrder } from './traverse.js';
export type { Inspectable } from './tree-of.js';
