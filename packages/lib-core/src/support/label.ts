import { BRAND, type Brand } from './brand.js';
import { INSPECT, type Inspect } from './print.js';
import { show } from './show.js';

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
  function print(this: T, _: unknown, options: object, inspect: Inspect = show): string {
    return `${name} ${inspect(list(this), options)}`;
  }
  Object.defineProperties(prototype, {
    [Symbol.toStringTag]: { value: name },
    [BRAND]: { value: brand },
    '[[Entries]]': {
      get(this: T) {
        return list(this);
      },
    },
    // A branded value prints itself.
    ...(!brand && { [INSPECT]: { value: print } }),
  });
}
