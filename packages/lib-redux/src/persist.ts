import type { UnknownAction } from '@reduxjs/toolkit';
import { createCodec, type Codec } from 'sortwood/codec';
import { badArgument, checkFunction, checkOptions, isObject } from '#core/support/arguments.js';
import { reasonOf } from '#core/support/show.js';
import { checkCodec } from './check-codec.js';
import { isEncoded, StoredSlice } from './stored-slice.js';

/** The options of `persistTransform`. */
export interface PersistTransformOptions {
  /** The slices to encode; all of them unless given. The rest are left to redux-persist's JSON. */
  readonly only?: readonly string[] | undefined;
  /** Told of each slice that cannot be saved or loaded. The console, unless given. */
  readonly onError?: ((error: Error, slice: string) => void) | undefined;
  /**
   * The reducer that is persisted, whose initial state stands in for a slice that cannot load.
   * redux-persist gives a transform no way to leave a slice out, so without this it is `undefined`
   * until the next action. If there is none before the page closes, it takes one more reload to
   * come back. And an edit by that very action counts as one only in an adapter's state or a
   * history: any other gives way to the old text once that loads, and is itself kept.
   */
  readonly reducer?: ((state: undefined, action: UnknownAction) => object) | undefined;
}

declare const console: { error(...parts: unknown[]): void };

type Fields = Record<string, unknown>;

/** redux-persist's own key, which it writes in every session. */
const OWN_KEY = '_persist';

/**
 * A redux-persist transform that stores each slice through `codec`, in O(n). List it after any
 * transform that filters, and before any that compresses or encrypts. It remembers what is stored,
 * so make one for each `persistReducer`.
 *
 * A slice that cannot be saved keeps its last text. One that cannot be loaded keeps its text too,
 * and loads once the cause is mended, without the migrations that it missed. If it was edited
 * meanwhile the edits load, and the old text stays in the `kept` list of the stored slice, for
 * `codec.parse`. What was stored without the transform loads as it is, for `migrate` to convert.
 *
 * @example
 * const transform = persistTransform();
 * const stored = JSON.stringify(transform.in(SortedSet.of(2, 1), 'tags'));
 * SortedSet.is(transform.out(JSON.parse(stored), 'tags')); // true
 */
export function persistTransform(
  codec: Codec = createCodec(),
  options: PersistTransformOptions = {},
): {
  in: (state: unknown, key?: PropertyKey, wholeState?: unknown) => unknown;
  out: (stored: unknown, key?: PropertyKey, wholeStored?: unknown) => unknown;
} {
  const caller = 'persistTransform';
  checkCodec(codec, caller);
  checkOptions(options, ['only', 'onError', 'reducer'], caller);
  const { only, onError, reducer } = options;
  if (
    only !== undefined &&
    !(Array.isArray(only) && only.every((key) => typeof key === 'string'))
  ) {
    throw badArgument(caller, 'only to be an array of the names of slices', only);
  }
  if (onError !== undefined) checkFunction(onError, caller, 'onError');
  if (reducer !== undefined) checkFunction(reducer, caller, 'reducer');

  const slices = new Map<string, StoredSlice>();

  function open(name: string, stored?: unknown): StoredSlice {
    const initial = (): unknown => (reducer?.(undefined, { type: caller }) as Fields)?.[name];
    const slice = new StoredSlice(codec, stored, initial);
    slices.set(name, slice);
    return slice;
  }

  /** Never throws into redux-persist, which passes `whole`: that would cost every other slice. */
  function reporter(verb: string, name: string, whole: unknown): (cause: unknown) => void {
    return (cause) => {
      const error = new Error(`${caller}: cannot ${verb} "${name}". ${reasonOf(cause)}`, { cause });
      if (!onError && whole === undefined) throw error;
      try {
        if (onError) onError(error, name);
        else console.error(error);
      } catch (second) {
        console.error(error, second);
      }
    };
  }

  // redux-persist drops a slice that is `undefined` without asking, so its own key shelters those.
  function withAbsent(own: unknown, whole: unknown): unknown {
    const absent = Object.entries(whole ?? {})
      .filter(([name, state]) => state === undefined && slices.get(name)?.hasSpareText)
      .map(([name]) => [name, slices.get(name)?.stored]);
    return absent.length > 0 ? { ...(own as Fields), absent: Object.fromEntries(absent) } : own;
  }
  function withoutAbsent(own: unknown, whole: unknown): unknown {
    if (!isObject(own) || !('absent' in own)) return own;
    const { absent, ...rest } = own;
    for (const [name, stored] of Object.entries(absent ?? {})) {
      if ((whole as Fields)?.[name] === undefined && isEncoded(stored)) open(name, stored).miss();
    }
    return rest;
  }

  return {
    in(state, key = 'state', whole) {
      const name = String(key);
      if (name === OWN_KEY) return withAbsent(state, whole);
      // redux-persist takes `undefined` as the order to drop a slice.
      if (state === undefined) return state;
      const slice = slices.get(name) ?? open(name);
      if (only && !only.includes(name) && !slice.hasSpareText) return state;
      slice.save(state, (whole as Fields)?.[name], reporter('save', name, whole));
      return slice.stored;
    },
    out(stored, key = 'state', whole) {
      const name = String(key);
      if (name === OWN_KEY) return withoutAbsent(stored, whole);
      return open(name, stored).load(reporter('load', name, whole));
    },
  };
}
