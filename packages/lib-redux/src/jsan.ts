import { isPlainObject } from '@reduxjs/toolkit';
import { isObject } from '#core/support/arguments.js';
import { isDate } from '#core/support/show.js';

// What we rely on in jsan, the serializer of DevTools. It writes a value that JSON lacks as a tag,
// `{ $jsan: text }`, in which the first letter gives the kind.

export const TAG_FIELD = '$jsan';

/** What jsan does when it is given no options, except for `refs`. */
export const JSAN_OPTIONS = {
  date: true,
  function: true,
  regex: true,
  undefined: true,
  error: true,
  symbol: true,
  map: true,
  set: true,
  nan: true,
  infinity: true,
  // jsan resolves a reference after the reviver has run, when the path to its target may be gone.
  refs: false,
} as const;

type Reviver = (key: string, value: unknown) => unknown;

/**
 * Gets JSON `data` past jsan's own walk, which is ten times slower than the `JSON.stringify` that
 * follows it. jsan calls `toJSON` once, and does not look inside a boxed string.
 */
export function unwalked(data: unknown): unknown {
  return { toJSON: () => Object.assign(new String(), { toJSON: () => data }) };
}

/** The tag for one of the commonest values that JSON lacks. */
export function tagFor(value: unknown): object | undefined {
  if (value === undefined) return { [TAG_FIELD]: 'u' };
  if (Number.isNaN(value)) return { [TAG_FIELD]: 'n' };
  if (value === Infinity) return { [TAG_FIELD]: 'i' };
  if (value === -Infinity) return { [TAG_FIELD]: 'y' };
  return isObject(value) && isDate(value) ? { [TAG_FIELD]: `d${value.getTime()}` } : undefined;
}

/**
 * Turns the tags among the children of a freshly parsed `holder` into values, since zustand parses
 * without jsan. A function cannot come back, so it is left out, and so is an object of nothing
 * else: zustand merges a state into its store, which thus keeps its actions.
 */
export function withoutTags(holder: unknown, reviver: Reviver): unknown {
  if (!Array.isArray(holder) && !isPlainObject(holder)) return holder;
  const fields = holder as Record<string, unknown>;
  let hadFunction = false;
  for (const [name, child] of Object.entries(fields)) {
    const tag = isObject(child) && TAG_FIELD in child ? child[TAG_FIELD] : undefined;
    // The rest are the paths of cycles, which only jsan can follow.
    if (typeof tag !== 'string' || tag[0] === '$') continue;
    if (tag[0] === 'f') hadFunction = delete fields[name];
    else fields[name] = valueOf(tag, reviver);
  }
  return hadFunction && !Array.isArray(holder) && Object.keys(fields).length === 0
    ? undefined
    : holder;
}

function valueOf(tag: string, reviver: Reviver): unknown {
  const text = tag.slice(1);
  switch (tag[0]) {
    case 'd':
      return new Date(Number(text));
    case 'n':
      return NaN;
    case 'i':
      return Infinity;
    case 'y':
      return -Infinity;
    case 'm':
      return new Map(JSON.parse(text, reviver));
    case 'l':
      return new Set(JSON.parse(text, reviver));
    case 'r':
      return new RegExp(text.slice(text.indexOf(',') + 1), text.slice(0, text.indexOf(',')));
    case 'e':
      return new Error(text);
    case 's':
      return Symbol(text);
    case 'g':
      return Symbol.for(text);
    default:
      return undefined;
  }
}
