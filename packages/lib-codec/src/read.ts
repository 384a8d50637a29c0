import { badArgument } from '#core/support/arguments.js';
import { brandOf } from '#core/support/brand.js';
import { adopterOf } from '#core/support/protocol.js';
import { reasonOf } from '#core/support/show.js';
import { Assembler, type Collection } from './assembler.js';
import { loadBuiltin, loadFields } from './builtins.js';
import { loadBytes } from './bytes.js';
import { openEnvelope } from './envelope.js';
import { expectFields, expectList, isFields, unexpected } from './expect.js';
import type { Contents, Family } from './format.js';
import { loadHistory } from './histories.js';
import { KeyBudget } from './key-budget.js';
import { Ledger, type Registry } from './ledger.js';
import { scalarOf } from './scalars.js';
import { sealOf, type Seal } from './seal.js';
import { isWide, loadSplice, wideOf } from './wides.js';

const FAMILIES: unknown[] = ['SortedMap', 'SortedSet', 'SortedMultiset'];

/** The state that `text` holds on its own. */
export function parse(text: unknown, registry: Registry, caller: string): unknown {
  const [contents, seal] = open(text, caller);
  if (!seal?.index) return read(contents, registry, new Ledger(false), caller);
  throw new Error(
    `${caller}: the text is change ${seal.index} of a journal. Read it with codec.journal(), ` +
      'after those before it.',
  );
}

export function open(text: unknown, caller: string): [Contents, Seal | undefined] {
  if (typeof text !== 'string') throw badArgument(caller, 'a string', text);
  try {
    const envelope = openEnvelope(text);
    return [envelope, sealOf(text, envelope)];
  } catch (cause) {
    throw new Error(`${caller}: ${reasonOf(cause)}`, { cause });
  }
}

/** Adds the records of a text to `ledger`, and gives its state. */
export function read(
  { version, root, records }: Contents,
  registry: Registry,
  ledger: Ledger,
  caller: string,
): unknown {
  const reader = new Reader(registry, ledger, version);
  let place = (): string => `in record ${ledger.values.length}`;
  try {
    for (const record of records) reader.add(record);
    place = () => 'at the root';
    return reader.resolve(root);
  } catch (cause) {
    throw new Error(`${caller}: ${place()}, ${reasonOf(cause)}`, { cause });
  }
}

/** Loads records in order. Each may use only earlier ones, so there is no recursion and no cycle. */
class Reader {
  readonly #registry: Registry;
  readonly #ledger: Ledger;
  /** Whether the text may have the records of version 2. */
  readonly #isNew: boolean;
  readonly #budget = new KeyBudget();
  readonly #assembler: Assembler;

  constructor(registry: Registry, ledger: Ledger, version: number) {
    this.#registry = registry;
    this.#ledger = ledger;
    this.#isNew = version > 1;
    this.#assembler = new Assembler(registry.orders, this.#budget);
  }

  add(record: unknown): void {
    const ledger = this.#ledger;
    const id = ledger.values.length;
    const value = this.#load(record);
    if (this.#isNew || ledger.isJournal) {
      const kind = Array.isArray(record) ? record[0] : isFields(record) && 'Object';
      if (isWide(kind, value)) ledger.wides.add(id, wideOf(kind, value as object));
      else if (ledger.isJournal && FAMILIES.includes(kind)) ledger.relate(id, value as Collection);
    }
    // Only a journal goes on to write, and so needs to find the value again.
    if (ledger.isJournal) ledger.add(value);
    else ledger.values.push(value);
  }

  readonly resolve = (token: unknown): unknown => {
    if (Array.isArray(token)) {
      const isReference = token.length === 1 && typeof token[0] === 'number';
      return isReference ? this.#ledger.at(token[0], 'a reference') : scalarOf(token);
    }
    // `JSON.parse` reads a number that is too large as infinite.
    const isInfinite = token === Infinity || token === -Infinity;
    if (token === undefined || isInfinite || isFields(token)) throw unexpected('a value', token);
    return token;
  };

  #load(record: unknown): unknown {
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
        if (this.#isNew && isFields(body) && 'join' in body) return this.#joined(kind, body);
        return isFields(body) && 'base' in body
          ? this.#changed(kind, body)
          : this.#whole(kind, body);
      case 'UndoHistory':
        return loadHistory(body, this.resolve, this.#ledger, this.#isNew);
    }
    switch (this.#isNew && kind) {
      case 'Bytes':
        return loadBytes(body);
      case 'Splice':
        return loadSplice(body, this.resolve, this.#ledger);
      case 'Type':
        return this.#registry.types.load(body, this.resolve, this.#budget);
      default:
        return loadBuiltin(kind, body, this.resolve);
    }
  }

  #whole(family: Family, saved: unknown): Collection {
    const body = expectFields(saved, 'the body', ['compare', 'reversed', 'entries']);
    const entries = this.#list(body.entries, '"entries"', family === 'SortedMap');
    const whole = this.#assembler.whole(family, this.#registry.orders.load(body), entries);
    if (this.#ledger.isJournal) adopterOf(whole)?.(whole, undefined, entries);
    return whole;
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
    const base = this.#collection(family, id, 'the base of a change');
    const changes = {
      delete: this.#list(gone, '"delete"', family === 'SortedMultiset'),
      update: this.#list(update, '"update"', isMap),
      add: this.#list(add, '"add"', isMap),
    };
    const next = this.#assembler.changed(base, changes);
    if (this.#ledger.isJournal) adopterOf(next)?.(next, base, changes.update.concat(changes.add));
    return next;
  }

  #joined(family: Family, saved: unknown): Collection {
    const ids = expectList(expectFields(saved, 'a join', ['join']).join, '"join"');
    if (ids.length < 2) throw unexpected('two or more pieces to join', ids);
    return this.#assembler.joined(ids.map((id) => this.#collection(family, id, 'a piece')));
  }

  #collection(family: Family, id: unknown, name: string): Collection {
    const found = this.#ledger.baseAt(id, name);
    if (brandOf(found) === family) return found as Collection;
    throw new Error(`${name} is not a ${family}.`);
  }

  #list(saved: unknown, name: string, isPairs: boolean): unknown[] {
    return expectList(saved, name, isPairs ? 2 : 1).map(this.resolve);
  }
}
