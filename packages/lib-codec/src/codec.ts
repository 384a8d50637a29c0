import { checkOptions } from '#core/support/arguments.js';
import { embed, extract } from './embed.js';
import { Orders } from './orders.js';
import { read } from './read.js';
import { write } from './write.js';

/** The options of `createCodec`. */
export interface CodecOptions {
  /**
   * The names that custom comparators are saved under. Natural order, and the reverse of any known
   * comparator, need none.
   */
  readonly comparators?: Readonly<Record<string, (a: never, b: never) => number>>;
}

/** Saves state as JSON text and loads it again, whole. Its functions need no `this`. */
export interface Codec {
  /**
   * The text of `state`. An object that appears twice is saved once, and a version of a collection
   * as its changes from another. Throws a `TypeError` that names the place of anything that could
   * not come back whole. O(t log n), for a text of length t.
   *
   * @example
   * const codec = createCodec();
   * codec.parse(codec.stringify(SortedSet.of(10n, 2n))); // SortedSet.of(2n, 10n)
   */
  readonly stringify: (state: unknown) => string;

  /**
   * The state that `text` holds. Throws an `Error` that says why if the text is damaged, too new, or
   * at odds with the comparators. O(t log n), for a text of length t.
   *
   * @example
   * const codec = createCodec();
   * codec.parse(codec.stringify([NaN, undefined])); // [NaN, undefined]
   * codec.parse('{"format":"sortwood"'); // throws Error
   */
  readonly parse: (text: string) => unknown;

  /**
   * For `JSON.stringify`. Saves each collection or history as `stringify` would, apart from the
   * others, and leaves the rest to JSON. O(t log n), for a text of length t.
   *
   * @example
   * const { replacer, reviver } = createCodec();
   * const text = JSON.stringify({ ids: SortedSet.of(2, 1) }, replacer);
   * JSON.parse(text, reviver).ids.first(); // 1
   */
  readonly replacer: (this: unknown, key: string, value: unknown) => unknown;

  /**
   * For `JSON.parse`. Loads what `replacer` saved, with the checks of `parse`. O(t log n).
   *
   * @example
   * const { replacer, reviver } = createCodec();
   * JSON.parse(JSON.stringify(SortedMap.of([2, 'b']), replacer), reviver).get(2); // 'b'
   */
  readonly reviver: (key: string, value: unknown) => unknown;
}

/**
 * Makes a codec for any mix of sortwood collections and histories, plain objects and arrays, `Map`,
 * `Set`, `Date` and primitives other than symbols. O(number of comparators).
 *
 * @example
 * const byLength = (a: string, b: string) => a.length - b.length;
 * const codec = createCodec({ comparators: { byLength } });
 * const text = codec.stringify(SortedSet.from(['birch', 'oak'], { compare: byLength }));
 * (codec.parse(text) as SortedSet<string>).first(); // 'oak'
 */
export function createCodec(options: CodecOptions = {}): Codec {
  checkOptions(options, ['comparators'], 'createCodec');
  const orders = new Orders(options.comparators);
  return {
    stringify: (state) => write(state, orders, 'codec.stringify', 'state'),
    parse: (text) => read(text, orders, 'codec.parse'),
    replacer(key, value) {
      return embed(this, key, value, orders);
    },
    reviver: (_, value) => extract(value, orders),
  };
}
