import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { SortedMap, SortedSet } from 'sortwood';
import { UndoHistory } from 'sortwood/history';
import { validate, withLeafSize } from 'sortwood/inspect';
import { createSortedEntityAdapter } from 'sortwood/redux';
import { expect } from 'vitest';

// Random nested states, and merging as a textbook has it: over every key of plain copies.

export const KEYS = ['a', 'b', 'c', '__proto__'];

const byId = (a, b) => (a.id < b.id ? -1 : a.id > b.id ? 1 : 0);
export const adapter = createSortedEntityAdapter({
  sortComparer: (a, b) => (a.rank ?? 0) - (b.rank ?? 0),
});

const key = fc.constantFrom(...KEYS);
const leaf = fc.oneof(
  fc.constantFrom(0, 1, NaN, null, undefined),
  fc.nat(1).map((n) => [{ n }]),
  fc.nat(1).map((n) => new Date(n)),
);
const row = fc
  .record({ id: key, rank: fc.nat(2), note: leaf }, { requiredKeys: ['id'] })
  .map((fields) => ({ ...fields }));

function statesOf(depth) {
  if (depth === 0) return leaf;
  const inner = statesOf(depth - 1);
  const entries = fc.array(fc.tuple(key, inner), { maxLength: 4 });
  const rows = fc.array(row, { maxLength: 4 });
  return fc.oneof(
    leaf,
    { weight: 2, arbitrary: entries.map(Object.fromEntries) },
    { weight: 2, arbitrary: entries.map((list) => withLeafSize(SortedMap.from(list), 1)) },
    rows.map((list) => SortedSet.from(list, { compare: byId })),
    rows.map((list) => adapter.getInitialState({ status: 0 }, list)),
    inner.map((state) => UndoHistory.of(state)),
  );
}

export const states = fc
  .tuple(...KEYS.map(() => statesOf(2)))
  .map((parts) => Object.fromEntries(KEYS.map((name, i) => [name, parts[i]])));

export const edits = fc.array(
  fc.record({
    path: fc.array(key, { minLength: 1, maxLength: 3 }),
    removes: fc.nat(3).map((n) => n === 0),
    value: statesOf(1),
    row,
  }),
  { maxLength: 6 },
);

function kindOf(value) {
  if (SortedMap.is(value)) return 'map';
  if (SortedSet.is(value)) return 'set';
  if (UndoHistory.is(value)) return 'history';
  if (value == null || Object.getPrototypeOf(value) !== Object.prototype) return undefined;
  return 'byId' in value ? 'entities' : 'object';
}

/** Follows the edit's path as far as it leads, and writes there. */
function editAt(state, edit, [step, ...rest]) {
  const { removes, value, row } = edit;
  const kind = kindOf(state);
  if (!kind || step === undefined) return value;
  if (kind === 'history') return state.replace(editAt(state.present, edit, [step, ...rest]));
  if (kind === 'set') return removes ? state.delete(row) : state.delete(row).add(row);
  if (kind === 'entities') {
    return removes ? adapter.removeOne(state, row.id) : adapter.upsertOne(state, row);
  }
  const parts = new Map(kind === 'map' ? state : Object.entries(state));
  if (removes && rest.length === 0) parts.delete(step);
  else parts.set(step, editAt(parts.get(step), edit, rest));
  if (kind === 'object') return Object.fromEntries(parts);
  return parts.has(step) ? state.set(step, parts.get(step)) : state.delete(step);
}

export function edited(state, list) {
  return list.reduce((next, edit) => editAt(next, edit, edit.path), state);
}

/** A state as `{ kind, parts }` or `{ value }`. Checks each tree, and that `sorted` follows `byId`. */
export function plain(state) {
  const kind = kindOf(state);
  const of = (kind, entries) => ({
    kind,
    parts: new Map(entries.map(([name, part]) => [name, plain(part)])),
  });
  if (kind === 'map' || kind === 'set') validate(state);
  if (kind === 'map') return of(kind, state.toArray());
  if (kind === 'set')
    return of(
      kind,
      state.toArray((item) => [item.id, item]),
    );
  if (kind === 'history') return of(kind, [['present', state.present]]);
  if (!kind) return { value: state };
  if (kind === 'object') return of(kind, Object.entries(state));
  const { sorted, ...fields } = state;
  validate(sorted);
  expect(sorted.size).toBe(state.byId.size);
  expect(sorted.every((entity) => entity === state.byId.get(entity.id))).toBe(true);
  return of('object', Object.entries(fields));
}

/** A missing side is `undefined`. `resolve` gets the path of each conflict, and both sides. */
export function mergePlain(base, mine, theirs, resolve, path = []) {
  const kind = mine?.kind;
  const isNew = !base || (!base.kind && base.value === undefined);
  if (kind && kind === theirs?.kind && (isNew || base.kind === kind)) {
    const parts = new Map();
    for (const name of new Set([...mine.parts.keys(), ...theirs.parts.keys()])) {
      const [b, m, t] = [base, mine, theirs].map((side) => side?.parts?.get(name));
      const part = mergePlain(b, m, t, resolve, [...path, name]);
      if (part) parts.set(name, part);
    }
    return { kind, parts };
  }
  if (isDeepStrictEqual(base, theirs) || isDeepStrictEqual(mine, theirs)) return mine;
  return isDeepStrictEqual(base, mine) ? theirs : resolve(path, mine, theirs);
}

/** The same contents in objects and trees that are all new, as after a fetch. */
export function refetched(state) {
  const copy = ([name, part]) => [name, refetched(part)];
  switch (kindOf(state)) {
    case 'map':
      return SortedMap.from(state.toArray().map(copy));
    case 'set':
      return state.clear().addAll(state.toArray(refetched));
    case 'history':
      return UndoHistory.of(refetched(state.present));
    case 'entities':
      return adapter.getInitialState({ status: state.status }, state.sorted.toArray(refetched));
    case 'object':
      return Object.fromEntries(Object.entries(state).map(copy));
    default:
      if (Array.isArray(state)) return state.map(refetched);
      return state instanceof Date ? new Date(state) : state;
  }
}
