import { EMPTY } from '#core/tree/node.js';

/**
 * How often `work` looks at a node. Comparisons cannot show that a shared subtree was skipped, as
 * identical keys are never compared, so a walk through all of it would count none either.
 */
export function stepsOf(work) {
  const prototype = Object.getPrototypeOf(EMPTY);
  const original = Object.getOwnPropertyDescriptor(prototype, 'isLeaf');
  let steps = 0;
  Object.defineProperty(prototype, 'isLeaf', {
    get() {
      steps++;
      return original.get.call(this);
    },
  });
  try {
    work();
  } finally {
    Object.defineProperty(prototype, 'isLeaf', original);
  }
  return steps;
}
