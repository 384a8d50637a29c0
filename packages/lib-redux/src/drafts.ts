import { createNextState, current, isDraft, isPlainObject } from '@reduxjs/toolkit';
import { isObject } from '#core/support/arguments.js';

const IMMERABLE: unique symbol = /* @__PURE__ */ Symbol.for('immer-draftable');

type Immerable = { [IMMERABLE]?: boolean; constructor?: { [IMMERABLE]?: boolean } };

/** Freezes deeply, unless the program has turned that off with Immer's `setAutoFreeze`. */
export function autoFreeze<T>(value: T): T {
  createNextState<unknown>(undefined, () => value);
  return value;
}

/** `autoFreeze` of each. A flat object, as most entities are, needs none of Immer's walk. */
export function autoFreezeEach(values: Iterable<unknown>): void {
  if (!Object.isFrozen(autoFreeze({}))) return;
  for (const value of values) {
    if (isFlat(value)) Object.freeze(value);
    else if (isObject(value)) autoFreeze(value);
  }
}

/** Whether `value` is an object literal that holds no object or function. */
function isFlat(value: unknown): boolean {
  if (!isObject(value) || Object.getPrototypeOf(value) !== Object.prototype) return false;
  for (const field in value) {
    const child = value[field as never];
    if (isObject(child) || typeof child === 'function') return false;
  }
  return true;
}

/**
 * `value` with each Immer draft in it replaced by a snapshot. Immer does this itself when a reducer
 * ends, but not inside a collection. Only the objects on the way to a draft are copied.
 */
export function withoutDrafts<T>(value: T): T {
  return holdsDraft(value) ? (snapshot(value as object, new Map()) as T) : value;
}

function holdsDraft(root: unknown): boolean {
  if (!isObject(root)) return false;
  // A Set's iteration reaches what is added meanwhile: a queue that also ends cycles.
  const reached = new Set([root]);
  for (const value of reached) {
    if (isDraft(value)) return true;
    for (const child of childrenOf(value)) {
      if (isObject(child) && (isDraft(child) || !isFlat(child))) reached.add(child);
    }
  }
  return false;
}

/** What Immer would look at inside `value`. */
function childrenOf(value: object): readonly unknown[] {
  if (Array.isArray(value)) return value;
  if (value instanceof Map) return [...value.keys(), ...value.values()];
  if (value instanceof Set) return [...value];
  return isPlainObject(value) || isImmerable(value) ? Object.values(value) : [];
}

function snapshot(value: object, copies: Map<object, object>): object {
  const known = copies.get(value);
  if (known) return known;
  const settle = (child: unknown): unknown =>
    holdsDraft(child) ? snapshot(child as object, copies) : child;
  const remember = <Copy extends object>(copy: Copy): Copy => {
    copies.set(value, copy);
    return copy;
  };

  if (isDraft(value)) return remember(settle(current(value)) as object);
  if (value instanceof Map) {
    const copy = remember(new Map());
    value.forEach((child, key) => copy.set(settle(key), settle(child)));
    return copy;
  }
  if (value instanceof Set) {
    const copy = remember(new Set());
    value.forEach((child) => copy.add(settle(child)));
    return copy;
  }
  const copy = remember(Array.isArray(value) ? value.slice() : merged(value, {}));
  for (const [key, child] of Object.entries(value)) Reflect.set(copy, key, settle(child));
  return copy;
}

/** A shallow copy with `changes` on top. Spreading keeps a field called `__proto__` a field. */
export function merged<T>(value: T, changes: Partial<T>): T {
  const copy = { ...value, ...changes };
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === Object.prototype ? copy : Object.setPrototypeOf(copy, prototype);
}

function isImmerable(value: Immerable): boolean {
  return Boolean(value[IMMERABLE] ?? value.constructor?.[IMMERABLE]);
}
