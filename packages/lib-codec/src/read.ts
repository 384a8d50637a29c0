import { reasonOf } from '#core/support/show.js';
import { badArgument } from '#core/support/arguments.js';
import { brandOf } from '#core/support/brand.js';
import { Assembler, type Collection } from './assembler.js';
import { loadBuiltin, loadFields } from './builtins.js';
import { openEnvelope } from './envelope.js';
import { expectCount, expectFields, expectList, isFields, unexpected } from './expect.js';
import type { Family } from './format.js';
import { loadHistory } from './histories.js';
import type { Orders } from './orders.js';
import { scalarOf } from './scalars.js';

/** The state that `text` holds. */
export function read(text: unknown, orders: Orders, caller: string): unknown {
  if (typeof text !== 'string') throw badArgument(caller, 'a string', text);
  const reader = new Reader(orders);
  let place = (): string => '';
  try {
    const { root, records } = openEnvelope(text);
    place = () => `in record ${reader.values.length}, `;
    for (const record of records) reader.values.push(reader.load(record));
    place = () => 'at the root, ';
    return reader.resolve(root);
  } catch (cause) {
    throw new Error(`${caller}: ${place()}${reasonOf(cause)}`, { cause });
  }
}

/** Loads records in order. Each may use only earlier ones, so there is no recursion and no cycle. */
class Reader {
  readonly values: unknown[] = [];
  readonly #orders: Orders;
  readonly #assembler = new Assembler();

  constructor(orders: Orders) {
    this.#orders = orders;
  }

  readonly resolve = (token: unknown): unknown => {
    if (Array.isArray(token)) {
      const isReference = token.length === 1 && typeof token[0] === 'number';
      return isReference ? this.#earlier(token[0], 'a reference') : scalarOf(token);
    }
    // `JSON.parse` reads a number that is too large as infinite.
    const isInfinite = token === Infinity || token === -Infinity;
    if (token === undefined || isInfinite || isFields(token)) throw unexpected('a value', token);
    return token;
  };

  load(record: unknown): unknown {
    if (typeof record === 'string') return record;
    if (isFields(record)) return loadFields(record, this.resolve);
    if (!Array.isArray(record) || record.length !== 2) {
      throw unexpected('a string, an object or a [kind, body] pair', record);
    }
    const [kind, body] = record;
    switch (kind) {
      case 'SortedMap':
      case 'SortedSet':
      case 'SortedMultiset':
        return isFields(body) && 'base' in body
          ? this.#changed(kind, body)
          : this.#whole(kind, body);
      case 'UndoHistory':
        return loadHistory(body, this.resolve);
      default:
        return loadBuiltin(kind, body, this.resolve);
    }
  }

  #whole(family: Family, saved: unknown): Collection {
    const body = expectFields(saved, 'the body', ['compare', 'reversed', 'entries']);
    const entries = this.#list(body.entries, '"entries"', family === 'SortedMap');
    return this.#assembler.whole(family, this.#orders.load(body), entries);
  }

  #changed(family: Family, saved: unknown): Collection {
    const isMap = family === 'SortedMap';
    const known = ['base', 'delete', 'add', ...(isMap ? ['update'] : [])];
    const {
      base: id,
      delete: gone = [],
      update = [],
      add = [],
    } = expectFields(saved, 'a change', known);
    const base = this.#earlier(id, 'the base of a change');
    if (brandOf(base) !== family) throw new Error(`the base of a change is not a ${family}.`);
    return this.#assembler.changed(base as Collection, {
      delete: this.#list(gone, '"delete"', family === 'SortedMultiset'),
      update: this.#list(update, '"update"', isMap),
      add: this.#list(add, '"add"', isMap),
    });
  }

  #list(saved: unknown, name: string, isPairs: boolean): unknown[] {
    return expectList(saved, name, isPairs ? 2 : 1).map(this.resolve);
  }

  #earlier(saved: unknown, name: string): unknown {
    const id = expectCount(saved, name);
    if (id < this.values.length) return this.values[id];
    throw new Error(`${name} refers to record ${id}, but no such record comes before it.`);
  }
}
