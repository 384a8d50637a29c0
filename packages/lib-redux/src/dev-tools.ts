import { createCodec, type Codec } from 'sortwood/codec';
import { brandOf } from '#core/support/brand.js';
import { checkCodec } from './check-codec.js';
import { JSAN_OPTIONS, unwalked, withoutTags } from './jsan.js';
import { MonitorForms, placeholder } from './monitor-forms.js';

/**
 * Settings for `configureStore({ devTools })` and zustand's `devtools`, under which export, import
 * and time travel keep collections and histories. Showing a state costs O(n), which
 * DevTools' `stateSanitizer` can spare you.
 *
 * `codec` should name each custom comparator in the store, an adapter's included. What it cannot
 * save is shown with a placeholder, and only importing that fails. A hot reload that makes an
 * adapter anew makes new comparators too, so reload the page before you export.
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
  const forms = new MonitorForms(codec);

  function replacer(this: unknown, key: string, value: unknown): unknown {
    // jsan throws on a bigint. Unlike `JSON.stringify`, it passes a collection before `toJSON`.
    if (brandOf(value)) return unwalked(forms.of(value, key));
    if (typeof value === 'bigint') return forms.of(value);
    try {
      const saved = codec.replacer.call(this, key, value);
      // Only jsan passes no holder.
      const sorted = this === undefined && forms.ofSorted(value);
      return sorted ? { ...(saved as object), sorted: unwalked(sorted) } : saved;
    } catch (cause) {
      return placeholder(value, cause);
    }
  }
  function reviver(key: string, value: unknown): unknown {
    return forms.revive(key, withoutTags(value, reviver));
  }

  // The browser extension calls a reviver only if `immutable` is set, and never reads it then.
  // The remote tools do the opposite: they drop the reviver if it is set.
  const reviverSwitch = '__REDUX_DEVTOOLS_EXTENSION__' in globalThis ? { immutable: {} } : {};
  return { serialize: { replacer, reviver, options: { ...JSAN_OPTIONS }, ...reviverSwitch } };
}
