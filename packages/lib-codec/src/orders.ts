import { localize } from '#core/order/direction.js';
import { badArgument, checkFunction } from '#core/support/arguments.js';
import { FALLBACK_ORDER } from '#core/support/protocol.js';
import { Order, type Comparator } from 'sortwood';
import { expectBoolean, isFields, unexpected } from './expect.js';
import type { Fields } from './format.js';

export type Compare = Comparator<unknown>;

/** A comparator in the text. With no `compare` it is natural order. */
interface SavedOrder {
  readonly compare?: string;
  readonly reversed?: true;
}

const natural = Order.natural as Compare;

/** The comparators that a codec knows, to and from their names. */
export class Orders {
  readonly #byName = new Map<string, Compare>();
  readonly #saved = new Map<Compare, SavedOrder>();
  readonly #fallbacks = new Map<Compare, Compare>();

  constructor(comparators: unknown = {}) {
    if (!isFields(comparators) || Symbol.iterator in comparators) {
      throw badArgument('createCodec', 'comparators to be an object of functions', comparators);
    }
    for (const [name, compare] of Object.entries(comparators)) {
      checkFunction(compare, 'createCodec', `the comparator "${name}"`);
      this.#byName.set(name, localize(compare as Compare));
    }
    // Of several ways to say one order, the one set last is used: no name, then its own first name.
    const named = [...this.#byName].reverse();
    for (const [name, compare] of named) {
      const fallback = (compare as { [FALLBACK_ORDER]?: Compare })[FALLBACK_ORDER];
      if (!fallback) continue;
      const reversed = Order.reverse(fallback);
      this.#fallbacks.set(compare, fallback).set(Order.reverse(compare), reversed);
      this.#saved.set(fallback, { compare: name }).set(reversed, { compare: name, reversed: true });
    }
    for (const [name, compare] of named) {
      this.#saved.set(Order.reverse(compare), { compare: name, reversed: true });
    }
    for (const [name, compare] of named) this.#saved.set(compare, { compare: name });
    this.#saved.set(natural, {}).set(Order.reverse(natural), { reversed: true });
  }

  save(compare: Compare): SavedOrder {
    const saved = this.#saved.get(compare);
    if (saved) return saved;
    throw new Error(
      'its comparator has no name. Pass that very function to createCodec({ comparators }).',
    );
  }

  load({ compare: name, reversed = false }: Fields): Compare {
    const compare = name === undefined ? natural : this.#named(name);
    return expectBoolean(reversed, '"reversed"') ? Order.reverse(compare) : compare;
  }

  /** The order for saved keys that `compare` cannot take, if it has one. */
  fallbackOf(compare: Compare): Compare | undefined {
    return this.#fallbacks.get(compare);
  }

  #named(name: unknown): Compare {
    if (typeof name !== 'string') throw unexpected('the name of a comparator', name);
    const compare = this.#byName.get(name);
    if (compare) return compare;
    throw new Error(
      `unknown comparator ${JSON.stringify(name)}. Pass it to createCodec({ comparators }).`,
    );
  }
}
