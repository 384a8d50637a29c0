import { checkOptions } from '#core/support/arguments.js';
import { embed, extract } from './embed.js';
import { createJournal, type Journal } from './journal.js';
import { Orders } from './orders.js';
import { parse } from './read.js';
import { Stringifier } from './stringifier.js';
import { Types, type CodecType } from './types.js';

/** The options of `createCodec`. `Values` has the type of value for each name in `types`. */
export interface CodecOptions<Values = Record<string, unknown>> {
  /**
   * The names that custom comparators are saved under. Natural order, and the reverse of any known
   * comparator, need none.
   */
  readonly comparators?: Readonly<Record<string, (a: never, b: never) => number>>;

  /** Classes and other values that the codec does not know, under the names they are saved by. */
  readonly types?: { readonly [Name in keyof Values]: CodecType<Values[Name]> };
}

/** Saves state as JSON text and loads it again, whole. Its functions need no `this`. */
export interface Codec {
  /**
   * The text of `state`. An object that appears twice is saved once, and a version of a collection
   * as its changes from another. Throws a `TypeError` that names the place of anything that could
   * not come back whole. O(t log n), for a text of length t; collections of 1,000 or more entries
   * that are all as they were at a recent call are only checked and copied.
   *
   * Holes and `__proto__` fields are kept, a getter becomes its value, and nothing comes back frozen.
   * A history's open group ends if its id could not be saved.
   *
   * @example
   * const codec = createCodec();
   * codec.parse(codec.stringify(SortedSet.of(10n, 2n))); // SortedSet.of(2n, 10n)
   */
  readonly stringify: (state: unknown) => string;

  /**
   * The state that `text` holds. Throws an `Error` that says why if the text is damaged, too new, or
   * at odds with the comparators or types. A byte order mark and pretty-printing are fine.
   * O(t log n), for a text of length t.
   *
   * @example
   * const codec = createCodec();
   * codec.parse(codec.stringify([NaN, undefined])); // [NaN, undefined]
   * codec.parse('{"format":"sortwood"'); // throws Error
   */
  readonly parse: (text: string) => unknown;

  /**
   * For `JSON.stringify`. Saves each collection, history or value of a registered type as
   * `stringify` would, apart from the others, and leaves the rest to JSON. O(t log n), for a text of
   * length t; a collection or history that is as it was at a recent call is only checked.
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

  /**
   * A new journal, which saves a state once and from then on only what changes. O(1).
   *
   * @example
   * const codec = createCodec();
   * const [here, there] = [codec.journal(), codec.journal()];
   * there.read(here.write(SortedSet.of(1))); // SortedSet.of(1)
   */
  readonly journal: () => Journal;
}

/**
 * Makes a codec for any mix of sortwood collections and histories, plain objects and arrays, `Map`,
 * `Set`, `Date`, typed arrays, primitives other than symbols, and the given `types`.
 * O(number of comparators and types).
 *
 * @example
 * const byLength = (a: string, b: string) => a.length - b.length;
 * const codec = createCodec({ comparators: { byLength } });
 * const text = codec.stringify(SortedSet.from(['birch', 'oak'], { compare: byLength }));
 * (codec.parse(text) as SortedSet<string>).first(); // 'oak'
 */
export function createCodec<Values>(options: CodecOptions<Values> = {}): Codec {
  checkOptions(options, ['comparators', 'types'], 'createCodec');
  const registry = { orders: new Orders(options.comparators), types: new Types(options.types) };
  const stringifier = new Stringifier(registry);
  return {
    stringify: (state) => stringifier.state(state),
    parse: (text) => parse(text, registry, 'codec.parse'),
    replacer(key, value) {
      return embed(this, key, value, registry, stringifier);
    },
    reviver: (_, value) => extract(value, registry),
    journal: () => createJournal(registry),
  };
}
