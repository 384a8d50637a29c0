import type { SortedMap } from 'sortwood';
import type { UndoHistory } from 'sortwood/history';
import { brandOf } from '#core/support/brand.js';
import type {
  OPEN_GROUP,
  OpenGroup,
  PinnedStep,
  PINS,
  Step,
  STEPS,
} from '#core/support/protocol.js';

/** A walk looks no deeper than this, so that no state overflows the stack. */
export const DEEPEST = 200;

export type Fields = Record<string, unknown>;

export type History = UndoHistory<unknown> & {
  readonly [STEPS]: SortedMap<number, Step>;
  readonly [PINS]: SortedMap<number, PinnedStep>;
  readonly [OPEN_GROUP]: OpenGroup | undefined;
};

export function isHistory(value: unknown): value is History {
  return brandOf(value) === 'UndoHistory';
}

/** Also true of one from another realm, such as Jest's sandbox. */
export function isPlain(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether two states are the very same values in the same order, though perhaps in new plain objects. */
export function isSame(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (depth > DEEPEST || !isPlain(a) || !isPlain(b)) return false;
  const [names, others] = [Object.keys(a), Reflect.ownKeys(b)];
  return (
    names.length === others.length &&
    names.every((name, i) => name === others[i] && isSame(a[name], b[name], depth + 1))
  );
}
