import { STEPS } from '#core/support/protocol.js';
import type { Node } from '#core/tree/node.js';
import { ownWindow } from '#core/window/holder.js';
import { DEEPEST, isHistory, isPlain } from './shapes.js';

/** About the characters that any value takes, and that an undo step does. */
const VALUE = 4;
const STEP = 200;
/** How many leaves stand for a tree. The trees inside it share them out. */
const SAMPLES = 16;
/** Anything lighter is as quickly weighed again as looked up. */
const HEAVY = 256;

const weights = /* @__PURE__ */ new WeakMap<object, number>();

/**
 * A guess at the length of a value's text. It takes large collections by samples, and costs only
 * what is new since an earlier call.
 */
export function weigh(value: unknown, samples = SAMPLES, depth = 0): number {
  if (typeof value === 'string') return VALUE + value.length;
  if (typeof value !== 'object' || value === null || depth > DEEPEST) return VALUE;
  return weights.get(value) ?? kept(value, VALUE + weighInside(value, samples, depth + 1));
}

function weighInside(value: object, samples: number, depth: number): number {
  if (isPlain(value) || Array.isArray(value)) return weighAll(Object.values(value), samples, depth);
  if (value instanceof Map || value instanceof Set) return weighAll(value, samples, depth);
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) return value.byteLength;
  if (isHistory(value)) {
    // Its states share most of what they hold.
    const states = [0, value.index, -1].map((index) => value[STEPS].at(index)![1].state);
    return Math.max(...states.map((state) => weigh(state, samples, depth))) + STEP * value.length;
  }
  const tree = ownWindow(value);
  return tree?.size ? (weighNode(tree.root, samples, depth) * tree.size) / tree.root.size : 0;
}

function weighNode(node: Node<unknown, unknown>, samples: number, depth: number): number {
  if (weights.has(node)) return weights.get(node)!;
  if (node.isLeaf) {
    const { keys, values } = node;
    return kept(node, weighAll(keys === values ? keys : keys.concat(values), samples, depth));
  }
  const { left, right, size } = node;
  if (samples <= 1) return (weighNode(left, samples, depth) * size) / left.size;
  return kept(node, weighNode(left, samples / 2, depth) + weighNode(right, samples / 2, depth));
}

function weighAll(values: Iterable<unknown>, samples: number, depth: number): number {
  let sum = 0;
  for (const value of values) sum += weigh(value, samples, depth);
  return sum;
}

function kept(value: object, weight: number): number {
  if (weight > HEAVY) weights.set(value, weight);
  return weight;
}
