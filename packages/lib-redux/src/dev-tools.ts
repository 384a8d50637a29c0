import { createCodec, type Codec } from 'sortwood/codec';
import type { UndoHistory } from 'sortwood/history';
import { brandOf } from '#core/support/brand.js';
import { TEXT_FIELD } from '#core/support/protocol.js';
import { checkCodec } from './check-codec.js';
import { isObject } from './drafts.js';

/** What jsan, the serializer of DevTools, does when it is given no options, except for `refs`. */
const JSAN_OPTIONS = {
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

/**
 * Settings for `configureStore({ devTools })`, under which export, import and time travel keep
 * collections and histories. `codec` must name each custom comparator in the store, an adapter's
 * included. Showing a state costs O(n).
 *
 * @example
 * const { replacer, reviver } = devTools().serialize;
 * JSON.parse(JSON.stringify(SortedSet.of(2, 1), replacer), reviver).first(); // 1
 */
export function devTools(codec: Codec = createCodec()): {
  serialize: {
    replacer: (key: string, value: unknown) => unknown;
    reviver: (key: string, value: unknown) => unknown;
    options: { date: true; [option: string]: boolean };
  };
} {
  checkCodec(codec, 'devTools');

  // The codec's text is no use to a person at the monitor, so the contents travel beside it.
  function replacer(this: unknown, key: string, value: unknown): unknown {
    // jsan throws on a bigint, and a collection may hold them.
    if (typeof value === 'bigint')
      return { bigint: `${value}`, [TEXT_FIELD]: codec.stringify(value) };
    const saved = codec.replacer.call(this, key, value);
    const brand = brandOf(value);
    return brand ? { [brand]: readable(value), ...(saved as object) } : saved;
  }
  function reviver(key: string, value: unknown): unknown {
    return codec.reviver(
      key,
      isObject(value) && TEXT_FIELD in value ? { [TEXT_FIELD]: value[TEXT_FIELD] } : value,
    );
  }

  // The browser extension calls a reviver only if `immutable` is set, and never reads it then.
  // The remote tools do the opposite: they drop the reviver if it is set.
  const reviverSwitch = '__REDUX_DEVTOOLS_EXTENSION__' in globalThis ? { immutable: {} } : {};
  return { serialize: { replacer, reviver, options: { ...JSAN_OPTIONS }, ...reviverSwitch } };
}

/** Of a history's states only the present is listed, or the cost would multiply by its length. */
function readable(value: unknown): unknown {
  if (brandOf(value) !== 'UndoHistory') return [...(value as Iterable<unknown>)];
  const { present, index, length } = value as UndoHistory<unknown>;
  return { present, index, length };
}
