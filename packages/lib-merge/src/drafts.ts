import { isObject } from '#core/support/arguments.js';
import { fieldOf, IMMER_DRAFT, namesOf, type Fields } from './fields.js';
import { isPlainObject, MAX_DEPTH } from './kinds.js';
import { sameItems } from './same.js';

// Immer revokes its drafts when a reducer ends, and does not look for them inside a collection. So
// a result holds snapshots instead. This is Immer's `current`, for an entry that cannot import it.

/** `value`, or its snapshot if it is a draft. */
export function undrafted(value: unknown): unknown {
  return isObject(value) && (value as Fields)[IMMER_DRAFT] ? withoutDrafts(value) : value;
}

/** `value` with a snapshot for each draft in it. Like Immer, it takes what is frozen to hold none. */
export function withoutDrafts(value: unknown): unknown {
  if (!isObject(value)) return value;
  const snapshots = new Map<unknown, unknown>();
  function snapshot(part: unknown, level: number): unknown {
    if (!isObject(part) || Object.isFrozen(part) || level > MAX_DEPTH) return part;
    if (!snapshots.has(part)) {
      // What a cycle finds when it comes back here.
      snapshots.set(part, part);
      snapshots.set(
        part,
        rebuilt(part as Fields, (child) => snapshot(child, level + 1)),
      );
    }
    return snapshots.get(part);
  }
  return snapshot(value, 0);
}

/** `holder` with each child converted. If that equals what it was drafted from, it is that object. */
function rebuilt(holder: Fields, convert: (child: unknown) => unknown): unknown {
  const state = holder[IMMER_DRAFT] as Fields | undefined;
  const isList = Array.isArray(holder) || holder instanceof Map || holder instanceof Set;
  if (!state && !isList && !isPlainObject(holder)) return holder;

  const children = childrenOf(holder).map(convert);
  const original = state ? baseIn(state) : holder;
  if (original && sameItems(childrenOf(original), children, Object.is)) return original;

  if (Array.isArray(holder)) return children;
  if (holder instanceof Set) return new Set(children);
  const half = children.length / 2;
  const entries = children.slice(0, half).map((key, i) => [key, children[half + i]] as const);
  if (holder instanceof Map) return new Map(entries);
  return Object.setPrototypeOf(Object.fromEntries(entries), Object.getPrototypeOf(holder));
}

/** The items of a list, or else all of the keys and then all of the values. */
function childrenOf(holder: object): unknown[] {
  if (Array.isArray(holder) || holder instanceof Set) return [...holder];
  if (holder instanceof Map) return [...holder.keys(), ...holder.values()];
  const names = namesOf(holder as Fields);
  return [...names, ...names.map((name) => fieldOf(holder as Fields, name))];
}

/** Immer's minified build has another name for the base, which a store has nearly always frozen. */
function baseIn(state: Fields): object | undefined {
  const isFrozen = (value: unknown): boolean => isObject(value) && Object.isFrozen(value);
  return (state.base_ ?? Object.values(state).find(isFrozen)) as object | undefined;
}
