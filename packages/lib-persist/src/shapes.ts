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

/** Whether two states are the very same values, though perhaps in new plain objects. */
export function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isPlain(a) || !isPlain(b)) return false;
  const names = Object.keys(a);
  return (
    names.length === Reflect.ownKeys(b).length &&
    names.every((name) => Object.hasOwn(b, name) && isSame(a[name], b[name]))
  );
}
