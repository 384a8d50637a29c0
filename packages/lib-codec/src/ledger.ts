import { localize } from '#core/order/direction.js';
import { ownWindow } from '#core/window/holder.js';
import { familyOf, type Collection } from './assembler.js';
import { expectCount } from './expect.js';
import type { Family } from './format.js';
import { HistoryIndex } from './history-index.js';
import { Lineage } from './lineage.js';
import type { Compare, Orders } from './orders.js';
import { Transaction } from './transaction.js';
import type { Types } from './types.js';
import { WideIndex } from './wide-index.js';

const FORGOTTEN = {};

/** What a codec was given. */
export interface Registry {
  readonly orders: Orders;
  readonly types: Types;
}

/**
 * The records of one text, or of a journal's texts since the last whole one: the value that each
 * stands for, and the ways to find it again, by identity or as the relative of another.
 */
export class Ledger {
  /** Whether it outlives its text. */
  readonly isJournal: boolean;
  readonly transaction = new Transaction();
  readonly values: unknown[];
  readonly histories = new HistoryIndex(this.transaction);
  readonly wides = new WideIndex(this.transaction, (value) => this.idOf(value));
  readonly #ids = new Map<unknown, number>();
  /** For each collection or view, the collection that a change to it starts from. */
  readonly #bases = new Map<number, Collection>();
  readonly #lineages = new Map<Compare, Partial<Record<Family, Lineage>>>();

  /** It may go on from `earlier` records, of which it finds by identity only those that are `known`. */
  constructor(isJournal: boolean, earlier: readonly unknown[] = [], known: number[] = []) {
    this.isJournal = isJournal;
    this.values = [...earlier];
    for (const id of known) this.#ids.set(earlier[id], id);
  }

  /** Runs `work`, and is left as it was if that throws. */
  attempt<T>(work: () => T): T {
    return this.transaction.run(() => {
      const { length } = this.values;
      this.transaction.onFailure(() => (this.values.length = length));
      return work();
    });
  }

  idOf(value: unknown): number | undefined {
    return this.#ids.get(value);
  }

  /** The value of a record that the text refers to as `name`. */
  at(saved: unknown, name: string): unknown {
    const id = expectCount(saved, name);
    const value = this.values[id];
    if (value === FORGOTTEN) throw new Error(`${name} refers to record ${id}, which is forgotten.`);
    if (id < this.values.length) return value;
    throw new Error(`${name} refers to record ${id}, but no such record comes before it.`);
  }

  /** As `at`, but gives a collection for a view that was saved here. */
  baseAt(saved: unknown, name = 'the base of a change'): unknown {
    return this.#bases.get(saved as number) ?? this.at(saved, name);
  }

  add(value: unknown): void {
    this.transaction.set(this.#ids, value, this.values.length);
    this.values.push(value);
  }

  /** Lets later versions find the collection that will be record `id`. */
  relate(id: number, collection: Collection, base = collection): void {
    this.transaction.set(this.#bases, id, base);
    const tree = ownWindow<unknown, unknown>(collection);
    if (tree) this.lineageOf(collection).add({ id, tree });
  }

  /** The runs of records, each as its start and its end, whose values `other` does not have. */
  runsNotIn(other: Ledger): number[] {
    const runs: number[] = [];
    let start = 0;
    this.values.forEach((value, id) => {
      if (value === FORGOTTEN) return;
      if (other.idOf(value) !== undefined) start = id + 1;
      else if (runs.at(-2) === start) runs[runs.length - 1] = id + 1;
      else runs.push(start, id + 1);
    });
    return runs;
  }

  /** Lets go of the records in `runs`. There is no taking this back, so it comes last. */
  forget(runs: number[]): void {
    for (let i = 0; i < runs.length; i += 2) {
      for (let id = runs[i]; id < Math.min(runs[i + 1], this.values.length); id++) {
        this.#bases.delete(id);
        this.values[id] = FORGOTTEN;
      }
    }
    this.#ids.clear();
    this.values.forEach((value, id) => this.#ids.set(value, id));
    this.#lineages.clear();
    for (const [id, base] of this.#bases) this.relate(id, this.values[id] as Collection, base);
    this.wides.keep((id) => this.values[id] !== FORGOTTEN);
  }

  lineageOf(collection: Collection): Lineage {
    const family = familyOf(collection);
    const compare = localize(collection.compare);
    const families = this.#lineages.get(compare) ?? {};
    this.#lineages.set(compare, families);
    return (families[family] ??= new Lineage(family, this.transaction));
  }
}
