import { BRAND, type Brand } from './brand.js';
import { INSPECT } from './print.js';

/**
 * Makes the values of a class show in a console under `name`, with what `list` gives for them.
 * Chromium takes the name only from a data property, and offers each getter to be clicked. The name
 * also keeps Vue from wrapping a value in a proxy, which could not reach private fields.
 */
export function label<T extends Iterable<unknown>>(
  { prototype }: { prototype: T },
  name: string,
  brand?: Brand,
  list: (value: T) => unknown = Array.from,
): void {
  function get(this: T): unknown {
    return list(this);
  }
  Object.defineProperties(prototype, {
    [Symbol.toStringTag]: { value: name },
    [BRAND]: { value: brand },
    '[[Entries]]': { get },
    // A branded value prints itself.
    ...(!brand && { [INSPECT]: { value: get } }),
  });
}
