import { createCodec, type Codec } from 'sortwood/codec';
import { TEXT_FIELD } from '#core/support/protocol.js';
import { reasonOf } from '#core/support/show.js';
import { checkCodec } from './check-codec.js';
import { isObject } from './drafts.js';

/**
 * A redux-persist transform that stores each slice through `codec`, in O(n). What was stored before
 * the transform was added loads as it is, for `migrate` to convert. Errors name the slice.
 *
 * @example
 * const transform = persistTransform();
 * const stored = JSON.stringify(transform.in(SortedSet.of(2, 1), 'tags'));
 * SortedSet.is(transform.out(JSON.parse(stored), 'tags')); // true
 */
export function persistTransform(codec: Codec = createCodec()): {
  in: (state: unknown, key?: PropertyKey, wholeState?: unknown) => unknown;
  out: (stored: unknown, key?: PropertyKey, wholeStored?: unknown) => unknown;
} {
  checkCodec(codec, 'persistTransform');
  return {
    in(state, key) {
      // redux-persist takes `undefined` as the order to drop a slice, and `_persist` is its own.
      if (state === undefined || key === '_persist') return state;
      return { [TEXT_FIELD]: attempt('save', key, () => codec.stringify(state)) };
    },
    out(stored, key) {
      if (!isObject(stored) || !(TEXT_FIELD in stored)) return stored;
      return attempt('load', key, () => codec.parse(stored[TEXT_FIELD] as string));
    },
  };
}

function attempt<T>(verb: 'save' | 'load', key: PropertyKey | undefined, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    const slice = key === undefined ? 'the state' : `"${String(key)}"`;
    throw new Error(`persistTransform: cannot ${verb} ${slice}. ${reasonOf(cause)}`, { cause });
  }
}
