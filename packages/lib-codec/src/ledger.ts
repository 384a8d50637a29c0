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
  readonly values: unknown[] = [];
  readonly histories = new HistoryIndex(this.transaction);
  readonly #ids = new Map<unknown, number>();
  /** Collections as they will load, where a change is to be made from those and not the saved ones. */
  readonly #standIns = new Map<number, Collection>();
  readonly #lineages = new Map<Compare, Partial<Record<Family, Lineage>>>();

  constructor(isJournal: boolean) {
    this.isJournal = isJournal;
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
    if (id < this.values.length) return this.values[id];
    throw new Error(`${name} refers to record ${id}, but no such record comes before it.`);
  }

  /** As `at`, but gives a collection for a view that was saved here. */
  baseAt(saved: unknown, name = 'the base of a change'): unknown {
    return this.#standIns.get(saved as number) ?? this.at(saved, name);
  }

  add(value: unknown): void {
    this.transaction.set(this.#ids, value, this.values.length);
    this.values.push(value);
  }

  /** Lets later versions find the collection that will be record `id`. */
  relate(id: number, collection: Collection, standIn?: Collection): void {
    if (standIn) this.transaction.set(this.#standIns, id, standIn);
    const tree = ownWindow<unknown, unknown>(collection);
    if (tree) this.lineageOf(collection).add({ id, tree });
  }

  lineageOf(collection: Collection): Lineage {
    const family = familyOf(collection);
    const compare = localize(collection.compare);
    const families = this.#lineages.get(compare) ?? {};
    this.#lineages.set(compare, families);
    return (families[family] ??= new Lineage(family, this.transaction));
  }
}
