import type { SortedSet } from 'sortwood';
import { brandOf } from '#core/support/brand.js';
import { STEPS } from '#core/support/protocol.js';
import { DEEPEST, isHistory, isPlain } from './shapes.js';

/** About the characters that any value takes, and that an undo step does. */
const VALUE = 4;
const STEP = 200;
/** A collection with more entries than `FEW` is judged by `SAMPLES` of them. */
const FEW = 200;
const SAMPLES = 16;
/** Anything lighter is as quickly weighed again as looked up. */
const HEAVY = 256;

const weights = /* @__PURE__ */ new WeakMap<object, number>();

/** A guess at the length of a value's text. What an earlier call has weighed costs nothing. */
export function weigh(value: unknown, depth = 0): number {
  if (typeof value === 'string') return VALUE + value.length;
  if (typeof value !== 'object' || value === null || depth > DEEPEST) return VALUE;
  const weight = weights.get(value) ?? VALUE + weighInside(value, depth + 1);
  if (weight > HEAVY) weights.set(value, weight);
  return weight;
}

function weighInside(value: object, depth: number): number {
  if (Array.isArray(value) || isPlain(value)) return weighAll(Object.values(value), depth);
  if (value instanceof Map || value instanceof Set) return weighAll(value, depth);
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) return value.byteLength;
  if (isHistory(value)) {
    // Its states share most of what they hold.
    const states = [0, value.index, -1].map((index) => value[STEPS].at(index)![1].state);
    return Math.max(...states.map((state) => weigh(state, depth))) + STEP * value.length;
  }
  return brandOf(value) ? weighCollection(value as SortedSet<unknown>, depth) : 0;
}

function weighCollection(collection: SortedSet<unknown>, depth: number): number {
  if (collection.size <= FEW) return weighAll(collection, depth);
  const stride = collection.size / SAMPLES;
  const samples = Array.from({ length: SAMPLES }, (_, i) =>
    weigh(collection.at(Math.floor(i * stride)), depth),
  );
  // The median, since a mean would leap whenever an edit moved a long value under a sample.
  return samples.sort((a, b) => a - b)[SAMPLES / 2] * collection.size;
}

function weighAll(values: Iterable<unknown>, depth: number): number {
  let sum = 0;
  for (const value of values) sum += weigh(value, depth);
  return sum;
}
