import { brandOf } from '#core/support/brand.js';
import type { Collection } from './assembler.js';
import { FORMAT, type Contents } from './format.js';
import { mapsOf, type History } from './history-index.js';
import { KeyBudget } from './key-budget.js';
import { kindOf } from './kinds.js';
import { Ledger, type Registry } from './ledger.js';
import { Recent } from './recent.js';
import type { Types } from './types.js';
import { watch } from './watch.js';
import { write, Writer } from './write.js';

/** From this many entries, a collection's records are worth keeping for the next call. */
const LARGE = 1_000;
/** The search for large collections gives up after this many other values. */
const MAX_SEARCHED = 20_000;

/** The first records of a text: those of `roots`, and of all inside them. */
interface Head {
  readonly roots: readonly object[];
  /** The record of each root. */
  readonly ids: number[];
  readonly values: readonly unknown[];
  readonly version: number;
  /** The records, without their brackets. */
  readonly json: string;
  readonly size: number;
  /** What the keys left of their budget. */
  readonly left: number;
  isFresh(): boolean;
}

/** Writes texts that stand alone, and spares itself the collections that it has lately written. */
export class Stringifier {
  readonly #registry: Registry;
  readonly #heads = new Recent<Head>();

  constructor(registry: Registry) {
    this.#registry = registry;
  }

  state(state: unknown): string {
    this.begin();
    return this.#text(
      state,
      () => largeIn(state, this.#registry.types),
      'codec.stringify',
      'state',
    );
  }

  /** Marks the start of a state whose parts will be passed to `part`. */
  begin(): void {
    this.#heads.begin();
  }

  part(value: unknown, name: string): string {
    return this.#text(
      value,
      () => (brandOf(value) ? [value as object] : []),
      'codec.replacer',
      name,
    );
  }

  #text(state: unknown, findRoots: () => object[], caller: string, name: string): string {
    try {
      const roots = findRoots();
      if (roots.length > 0) return this.#after(this.#headOf(roots), state);
    } catch {
      // Saving it all in order meets the fault again, and knows its place.
    }
    const writer = new Writer(this.#registry, new Ledger(false));
    return textOf(write(state, writer, caller, name));
  }

  #headOf(roots: object[]): Head {
    const isValid = (head: Head): boolean =>
      head.roots.length === roots.length &&
      head.roots.every((root, i) => root === roots[i]) &&
      head.isFresh();
    return this.#heads.get(roots[0], isValid, () => encode(roots, this.#registry));
  }

  /** The text of `state`, of which `head` has a part. */
  #after(head: Head, state: unknown, known = head.ids): string {
    const ledger = new Ledger(false, head.values, known);
    const writer = new Writer(this.#registry, ledger, new KeyBudget(head.left));
    const root = writer.save(state);
    const { records } = writer;
    // An index of the head's values would be large to keep, so they are looked up among the rest.
    if (known === head.ids && records.length > 0) {
      const shared: number[] = [];
      head.values.forEach((value, id) => ledger.idOf(value) !== undefined && shared.push(id));
      if (shared.length > known.length) return this.#after(head, state, shared);
    }
    const start = textOf({ version: Math.max(head.version, writer.version), root, records: [] });
    const rest = records.length > 0 ? `,${JSON.stringify(records).slice(1)}` : ']';
    return `${start.slice(0, -2)}${head.json}${rest}}`;
  }
}

function textOf(contents: Contents): string {
  return JSON.stringify({ format: FORMAT, ...contents });
}

function encode(roots: object[], registry: Registry): Head {
  const ledger = new Ledger(false);
  const budget = new KeyBudget();
  const writer = new Writer(registry, ledger, budget);
  for (const root of roots) writer.save(root);
  const { values } = ledger;
  const { version, records } = writer;
  const json = JSON.stringify(records).slice(1, -1);
  const ids = roots.map((root) => ledger.idOf(root)!);
  const isFresh = watch(values, records);
  return { roots, ids, values, version, json, size: json.length, left: budget.left, isFresh };
}

/** The outermost large collections, in the order that a writer meets them; none if that takes long. */
function largeIn(state: unknown, types: Types): object[] {
  const found: object[] = [];
  const seen = new Set<object>();
  const pending = [state];
  for (let count = 0; pending.length > 0; count++) {
    const value = pending.pop();
    if (typeof value !== 'object' || value === null || seen.has(value)) continue;
    seen.add(value);
    if (brandOf(value) && (value as Collection).size >= LARGE) found.push(value);
    else if (!types.has(value)) {
      const members = membersOf(value);
      if (count + pending.length + members.length > MAX_SEARCHED) return [];
      pending.push(...members.reverse());
    }
  }
  return found;
}

function membersOf(value: object): unknown[] {
  switch (kindOf(value)) {
    case 'Bytes':
    case 'SortedSet':
    case 'SortedMultiset':
    case undefined:
      return [];
    case 'UndoHistory': {
      const { steps, pins } = mapsOf(value as History);
      return [...steps.values(), ...pins.values()];
    }
    case 'Map':
    case 'Set':
    case 'SortedMap':
      return [...(value as Set<unknown>).values()];
    default:
      return Object.values(value);
  }
}
