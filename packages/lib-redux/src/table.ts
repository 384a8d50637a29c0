import type { EntityId } from '@reduxjs/toolkit';
import { showBriefly } from '#core/support/show.js';
import { isBulk, writeEach, writeInOnePass, type Writes } from './by-id.js';
import { adopt, freezeEntities } from './frozen.js';
import { compareIds, isId, keyOf } from './ids.js';
import type { Schema } from './schema.js';
import { nextSorted } from './sorted.js';
import type { SortedEntityState } from './types.js';

/**
 * One adapter call's writes, laid over the state that it began with. They reach the collections
 * together, in `result`, so a call that throws changes nothing.
 */
export class Table<T, Id extends EntityId> {
  readonly start: SortedEntityState<T, Id>;
  /** The public method, for errors. */
  readonly caller: string;
  readonly #schema: Schema<T, Id>;
  readonly #writes: Writes<T> = new Map();
  #isCleared = false;

  constructor(start: SortedEntityState<T, Id>, schema: Schema<T, Id>, caller: string) {
    this.start = start;
    this.caller = caller;
    this.#schema = schema;
  }

  get(id: Id): T | undefined {
    const key = keyOf(id);
    const isWritten = this.#isCleared || this.#writes.has(key);
    return isWritten ? this.#writes.get(key) : this.start.byId.get(id);
  }

  idOf(entity: T): Id {
    const id = entity == null ? undefined : this.#schema.selectId(entity);
    if (isId(id)) return id;
    throw new TypeError(
      `${this.caller}: the id of ${showBriefly(entity)} is ${showBriefly(id)}. ` +
        'Give each entity a string or number id, or pass { selectId }.',
    );
  }

  /** Stores `entity` in place of any other with its id. */
  put(entity: T): void {
    this.#writes.set(keyOf(this.idOf(entity)), entity);
  }

  /** Stores `entity` in place of the one that has `id`, though its own id may be another. */
  replace(id: Id, entity: T): void {
    if (compareIds(id, this.idOf(entity)) !== 0) this.remove(id);
    this.put(entity);
  }

  remove(id: Id): void {
    this.#writes.set(keyOf(id), undefined);
  }

  clear(): void {
    this.#writes.clear();
    this.#isCleared = true;
  }

  result(): SortedEntityState<T, Id> {
    const { selectId, order } = this.#schema;
    const writes = this.#writes;
    const isEmptied = this.#isCleared && writes.size === 0;
    const { byId, sorted } = this.start;
    const start = isEmptied ? { byId: byId.clear(), sorted: sorted.clear() } : this.start;
    freezeEntities(start);

    const outcome =
      this.#isCleared || isBulk(writes.size, byId.size)
        ? writeInOnePass(start.byId, writes, selectId, this.#isCleared)
        : writeEach(start.byId, writes, selectId);
    adopt(outcome.byId, start.byId, outcome.come);
    return { byId: outcome.byId, sorted: nextSorted(start.sorted, outcome, order) };
  }
}
