import type { EntityId } from '@reduxjs/toolkit';
import { SortedSet, type SortedMapBuilder, type SortedSetBuilder } from 'sortwood';
import { showBriefly } from '#core/support/show.js';
import { autoFreeze } from './drafts.js';
import { compareIds, isId } from './ids.js';
import type { Schema } from './schema.js';
import type { SortedEntityState } from './types.js';

/** The `byId` of each state that a write has made, and whose entities are therefore frozen. */
const written = /* @__PURE__ */ new WeakSet<object>();

/**
 * One adapter call's working copy of the two collections, which it keeps in step. The state is not
 * touched until `commit`, so a call that throws changes nothing.
 */
export class Table<T, Id extends EntityId> {
  readonly #schema: Schema<T, Id>;
  readonly #byId: SortedMapBuilder<Id, T>;
  /** `undefined` once it is better to sort afresh at the end than to follow each change. */
  #sorted: SortedSetBuilder<T> | undefined;
  /** The public method, for errors. */
  readonly caller: string;

  constructor({ byId, sorted }: SortedEntityState<T, Id>, schema: Schema<T, Id>, caller: string) {
    // Loaded state: Immer would freeze it at the first write, but does not look inside collections.
    if (!written.has(byId)) autoFreeze([...byId.values(), ...sorted]);
    this.#schema = schema;
    this.#byId = byId.toBuilder();
    // After a hot reload, the state still has the order of the adapter that was replaced.
    this.#sorted = sorted.compare === schema.entityOrder ? sorted.toBuilder() : undefined;
    this.caller = caller;
  }

  get(id: Id): T | undefined {
    return this.#byId.get(id);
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
    const id = this.idOf(entity);
    const previous = this.get(id);
    if (previous === entity) return;
    if (previous !== undefined) {
      this.#unsort(previous);
      // The key stored first would stay, and it must be spelled as the entity spells it.
      if (this.#schema.selectId(previous) !== id) this.#byId.delete(id);
    }
    this.#byId.set(id, autoFreeze(entity));
    this.#sorted?.add(entity);
  }

  /** Stores `entity` in place of the one that has `id`, though its own id may be another. */
  replace(id: Id, entity: T): void {
    if (compareIds(id, this.idOf(entity)) !== 0) this.remove(id);
    this.put(entity);
  }

  remove(id: Id): void {
    const entity = this.get(id);
    if (entity === undefined) return;
    this.#unsort(entity);
    this.#byId.delete(id);
  }

  clear(): void {
    this.#byId.clear();
    this.#sorted?.clear();
  }

  get size(): number {
    return this.#byId.size;
  }

  /** Every entry as of now, which later writes leave alone. */
  entries(): Iterable<readonly [Id, T]> {
    return this.#byId.build();
  }

  commit(state: SortedEntityState<T, Id>): void {
    const byId = this.#byId.build();
    const sorted =
      this.#sorted?.build() ?? SortedSet.from(byId.values(), { compare: this.#schema.entityOrder });
    written.add(byId);
    state.byId = byId;
    state.sorted = sorted;
  }

  #unsort(entity: T): void {
    const size = this.#sorted?.size;
    // Not found: what the sortComparer reads has changed since, such as a Date set in place.
    if (this.#sorted?.delete(entity).size === size) this.#sorted = undefined;
  }
}
