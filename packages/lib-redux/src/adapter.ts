import { createNextState, isDraft, isFluxStandardAction, type EntityId } from '@reduxjs/toolkit';
import { SortedMap, SortedSet } from 'sortwood';
import { badArgument, checkFunction, checkOptions } from '#core/support/arguments.js';
import { withoutDrafts } from './drafts.js';
import { noteEdited } from './edited.js';
import { createSchema, type Schema } from './schema.js';
import { createSelectors } from './selectors.js';
import { collectionsOf } from './state.js';
import { Table } from './table.js';
import type {
  SelectorOptions,
  SortedEntityAdapter,
  SortedEntityAdapterOptions,
  SortedEntityState,
} from './types.js';
import * as writes from './writes.js';

/**
 * Redux Toolkit's `createEntityAdapter`, for entities whose id `selectId` finds. Writing one entity
 * is O(log n).
 *
 * @example
 * const books = createSortedEntityAdapter({ selectId: (book: { isbn: string }) => book.isbn });
 * books.addOne(books.getInitialState(), { isbn: '0-19' }).byId.has('0-19'); // true
 */
export function createSortedEntityAdapter<T, Id extends EntityId>(
  options: SortedEntityAdapterOptions<T, Id> & { selectId: (entity: T) => Id },
): SortedEntityAdapter<T, Id>;
/**
 * Redux Toolkit's `createEntityAdapter`, for entities with an `id`. Writing one entity is O(log n).
 *
 * @example
 * const todos = createSortedEntityAdapter<{ id: string; due: number }>({
 *   sortComparer: (a, b) => a.due - b.due,
 * });
 * const state = todos.addMany(todos.getInitialState(), [{ id: 'a', due: 9 }, { id: 'b', due: 3 }]);
 * todos.getSelectors().selectIds(state); // ['b', 'a']
 */
export function createSortedEntityAdapter<T extends { id: EntityId }>(
  options?: Omit<SortedEntityAdapterOptions<T, T['id']>, 'selectId'>,
): SortedEntityAdapter<T, T['id']>;
export function createSortedEntityAdapter<T, Id extends EntityId>(
  options: SortedEntityAdapterOptions<T, Id> = {},
): SortedEntityAdapter<T, Id> {
  const caller = 'createSortedEntityAdapter';
  checkOptions(options, ['name', 'selectId', 'sortComparer'], caller);
  const {
    name = 'entities',
    selectId = (entity: T) => (entity as { id: Id }).id,
    sortComparer = false,
  } = options;
  if (typeof name !== 'string' || name === '') {
    throw badArgument(caller, 'name to be a string that is not empty', name);
  }
  checkFunction(selectId, caller, 'selectId');
  if (sortComparer) checkFunction(sortComparer, caller, 'sortComparer');

  const schema = createSchema(name, selectId, sortComparer);
  const setAll = operator(schema, 'setAll');
  const removeAll = operator(schema, 'removeAll');
  const empty: SortedEntityState<T, Id> = {
    byId: SortedMap.empty({ compare: schema.idOrder }),
    sorted: SortedSet.empty({ compare: schema.order.compare }),
  };

  return {
    selectId,
    sortComparer,
    comparators: { [name]: schema.order.compare, [`${name}/id`]: schema.idOrder },
    getInitialState(extra?: object, entities?: unknown) {
      const state = { ...empty, ...extra };
      return entities ? setAll(state, entities) : state;
    },
    getSelectors: <V>(
      selectState?: (state: V) => SortedEntityState<T, Id>,
      options?: SelectorOptions,
    ) => createSelectors(schema, selectState, options),
    addOne: operator(schema, 'addOne'),
    addMany: operator(schema, 'addMany'),
    setOne: operator(schema, 'setOne'),
    setMany: operator(schema, 'setMany'),
    setAll,
    removeOne: operator(schema, 'removeOne'),
    removeMany: operator(schema, 'removeMany'),
    removeAll: (state: SortedEntityState<T, Id>) => removeAll(state, undefined),
    updateOne: operator(schema, 'updateOne'),
    updateMany: operator(schema, 'updateMany'),
    upsertOne: operator(schema, 'upsertOne'),
    upsertMany: operator(schema, 'upsertMany'),
  } as SortedEntityAdapter<T, Id>;
}

/** Makes a write callable on a draft or on plain state, with an action or with its payload. */
function operator<T, Id extends EntityId>(
  schema: Schema<T, Id>,
  method: keyof typeof writes,
): (state: SortedEntityState<T, Id>, argument: unknown) => SortedEntityState<T, Id> {
  const caller = `${schema.name}.${method}`;
  const write = writes[method] as (table: Table<T, Id>, payload: unknown) => void;

  return (state, argument) => {
    const table = new Table(collectionsOf(state, caller), schema, caller);
    write(table, withoutDrafts(isFluxStandardAction(argument) ? argument.payload : argument));
    const result = table.result();
    if (!isDraft(state)) {
      return createNextState(state, (draft) => void Object.assign(draft, result));
    }
    if (result.byId !== state.byId) [result.byId, result.sorted].forEach(noteEdited);
    // A migration writes to plain state, so this is a reducer that no migration has prepared for.
    if (result.sorted.compare === schema.order.fallback?.compare) warnOfOrder(schema);
    return Object.assign(state, result);
  };
}

declare const console: { warn(...parts: unknown[]): void };

const warned = /* @__PURE__ */ new WeakSet<object>();

function warnOfOrder(schema: { readonly name: string }): void {
  if (warned.has(schema)) return;
  warned.add(schema);
  console.warn(
    `The sortComparer of "${schema.name}" cannot order the entities that were loaded, so they are ` +
      'in order of id. Add a migration that gives each entity what the sortComparer reads.',
  );
}
