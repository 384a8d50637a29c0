import type { EntityId, Update } from '@reduxjs/toolkit';
import type { SortedSetView } from 'sortwood';
import { badArgument, isObject } from '#core/support/arguments.js';
import { brandOf } from '#core/support/brand.js';
import { merged } from './drafts.js';
import type { Table } from './table.js';
import type { Entities, EntityFilter } from './types.js';

// What each of the adapter's methods does to a table. The arguments hold no drafts by now.

export function addOne<T, Id extends EntityId>(table: Table<T, Id>, entity: T): void {
  if (table.get(table.idOf(entity)) === undefined) table.put(entity);
}

export function addMany<T, Id extends EntityId>(table: Table<T, Id>, all: Entities<T, Id>): void {
  for (const entity of listOf(all, table.caller)) addOne(table, entity);
}

export function setOne<T, Id extends EntityId>(table: Table<T, Id>, entity: T): void {
  table.put(entity);
}

export function setMany<T, Id extends EntityId>(table: Table<T, Id>, all: Entities<T, Id>): void {
  for (const entity of listOf(all, table.caller)) table.put(entity);
}

export function setAll<T, Id extends EntityId>(table: Table<T, Id>, all: Entities<T, Id>): void {
  table.clear();
  setMany(table, all);
}

export function removeOne<T, Id extends EntityId>(table: Table<T, Id>, id: Id): void {
  table.remove(id);
}

export function removeMany<T, Id extends EntityId>(
  table: Table<T, Id>,
  which: readonly Id[] | EntityFilter<T> | SortedSetView<T>,
): void {
  if (Array.isArray(which)) {
    for (const id of which) table.remove(id);
    return;
  }
  if (brandOf(which) === 'SortedSet' || brandOf(which) === 'SortedSetView') {
    for (const entity of which as SortedSetView<T>) table.remove(table.idOf(entity));
    return;
  }
  const where: unknown = (which as EntityFilter<T> | undefined)?.where;
  if (!isObject(where)) {
    throw badArgument(table.caller, 'an array of ids or { where }, or a view of sorted', which);
  }
  const fields = Object.entries(where);
  if (fields.length === 0) return;
  for (const [id, entity] of table.start.byId) {
    if (fields.every(([field, value]) => entity[field as keyof T] === value)) table.remove(id);
  }
}

export function removeAll<T, Id extends EntityId>(table: Table<T, Id>): void {
  table.clear();
}

export function updateOne<T, Id extends EntityId>(
  table: Table<T, Id>,
  update: Update<T, Id>,
): void {
  checkUpdate(update, table.caller);
  const entity = table.get(update.id);
  if (entity !== undefined && alters(entity, update.changes)) {
    table.replace(update.id, merged(entity, update.changes));
  }
}

export function updateMany<T, Id extends EntityId>(
  table: Table<T, Id>,
  updates: readonly Update<T, Id>[],
): void {
  if (!Array.isArray(updates)) throw badArgument(table.caller, 'an array of updates', updates);
  // An object and not a Map: when new ids collide, the order of its keys decides which entity
  // stays, as it does in Redux Toolkit.
  const perId: Record<EntityId, Update<T, Id>> = Object.create(null);
  for (const update of updates) {
    checkUpdate(update, table.caller);
    const { id, changes } = update;
    if (table.get(id) === undefined) continue;
    perId[id] = { id, changes: { ...perId[id]?.changes, ...changes } };
  }
  for (const update of Object.values(perId)) updateOne(table, update);
}

export function upsertOne<T, Id extends EntityId>(table: Table<T, Id>, entity: T): void {
  const id = table.idOf(entity);
  if (table.get(id) === undefined) table.put(entity);
  else updateOne(table, { id, changes: entity });
}

export function upsertMany<T, Id extends EntityId>(
  table: Table<T, Id>,
  all: Entities<T, Id>,
): void {
  const updates: Update<T, Id>[] = [];
  for (const entity of listOf(all, table.caller)) {
    const id = table.idOf(entity);
    if (table.get(id) === undefined) table.put(entity);
    else updates.push({ id, changes: entity });
  }
  updateMany(table, updates);
}

function listOf<T, Id extends EntityId>(all: Entities<T, Id>, caller: string): readonly T[] {
  if (Array.isArray(all)) return all;
  // `Object.values` of a Set or Map is empty, which would lose its entities without a word.
  if (isObject(all) && !(Symbol.iterator in all)) return Object.values(all);
  throw badArgument(caller, 'an array of entities, or a record of them by id', all);
}

function checkUpdate(update: unknown, caller: string): void {
  if (!isObject(update)) throw badArgument(caller, 'an update, { id, changes }', update);
}

function alters<T>(entity: T, changes: Partial<T>): boolean {
  const fields = Reflect.ownKeys(changes ?? {}) as (keyof T)[];
  return fields.some(
    (field) => !Object.is(entity[field], changes[field]) || !Object.hasOwn(entity as object, field),
  );
}
