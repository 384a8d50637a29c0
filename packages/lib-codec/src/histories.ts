import { OPEN_GROUP, RESTORE, type HistoryParts, type OpenGroup } from '#core/support/protocol.js';
import { SortedMap } from 'sortwood';
import { UndoHistory } from 'sortwood/history';
import { expectBoolean, expectCount, expectFields, expectList, unexpected } from './expect.js';
import type { Fields, Outline, Resolve, TokenOf } from './format.js';
import { mapsOf, type History, type Maps } from './history-index.js';
import { kindOf } from './kinds.js';
import type { Ledger } from './ledger.js';
import type { Types } from './types.js';

// Undo histories, to and from records: as a list of states, or in version 2 as numbered steps.

/** Far enough below 2⁵³ that no run of pushes gets there. */
const MAX_STEP = 1e15;

/** What makes the maps of one history from those of another, apart from dropping steps at the ends. */
interface Edits {
  readonly base: History | undefined;
  readonly steps: [key: number, state: unknown, label: string | undefined][];
  readonly pins: [key: number, before: unknown, after: unknown][];
  readonly unpin: number[];
}

export function outlineHistory(history: History, ledger: Ledger, types: Types): Outline {
  const { length, index, limit } = history;
  const maps = mapsOf(history);
  const first = maps.steps.firstKey()!;
  const isNew = ledger.isJournal || maps.pins.size > 0;
  const { base, steps, pins, unpin } = isNew ? fewestEdits(history, ledger) : editsOf(maps);
  const group = savableGroup(history, types);

  const listed = (tokenOf: TokenOf): Fields => ({
    states: steps.map(([, state]) => tokenOf(state)),
    labels: steps.map(([, , label]) => label ?? null),
  });
  const numbered = (tokenOf: TokenOf): Fields => ({
    base: base && ledger.idOf(base),
    first,
    length,
    steps: unlessEmpty(
      steps.flatMap(([key, state, label]) => [key, tokenOf(state), label ?? null]),
    ),
    pins: unlessEmpty(pins.flatMap((row) => row.map(tokenOf))),
    unpin: unlessEmpty(unpin),
  });
  return {
    parts: [...steps.map(([, state]) => state), ...pins.flatMap(([, ...ends]) => ends), group?.id],
    isNew,
    stepTo(i) {
      if (i >= steps.length + 2 * pins.length) return '.<the open group>';
      if (i >= steps.length) return `.<step ${pins[(i - steps.length) >> 1][0] - first}>`;
      return steps[i][0] - first === index ? '.present' : `.at(${steps[i][0] - first})`;
    },
    record(tokenOf) {
      if (isNew)
        ledger.histories.add(
          history,
          'written',
          steps.map(([key]) => key),
        );
      const body = {
        ...(isNew ? numbered : listed)(tokenOf),
        index,
        limit: limit === Infinity ? null : limit,
        group: group && { id: tokenOf(group.id), label: group.label, hasStep: group.hasStep },
      };
      return ['UndoHistory', body];
    },
  };
}

function unlessEmpty<T>(list: T[]): T[] | undefined {
  return list.length > 0 ? list : undefined;
}

function fewestEdits(history: History, ledger: Ledger): Edits {
  const maps = mapsOf(history);
  const count = ({ steps, pins }: Edits): number => steps.length + pins.length;
  const options = ledger.histories
    .relatives(history)
    .filter((relative) => ledger.idOf(relative) !== undefined)
    .map((relative) => editsOf(maps, relative));
  return options.sort((a, b) => count(a) - count(b))[0] ?? editsOf(maps);
}

function editsOf({ steps, pins }: Maps, base?: History): Edits {
  const from = mapsOf(base);
  const edits: Edits = { base, steps: [], pins: [], unpin: [] };
  for (const change of from.steps.diff(steps)) {
    if (change.type === 'delete') continue;
    edits.steps.push([change.key, change.value.state, change.value.label]);
  }
  for (const change of from.pins.diff(pins)) {
    const { type, key } = change;
    if (type !== 'delete') edits.pins.push([key, change.value.before, change.value.after]);
    else if (steps.has(key)) edits.unpin.push(key);
  }
  return edits;
}

/** No push could join a loaded group that was known by a symbol or the like, so that one ends. */
function savableGroup(history: History, types: Types): OpenGroup | undefined {
  const group = (history as { [OPEN_GROUP]?: OpenGroup })[OPEN_GROUP];
  const id = group?.id;
  if (Object(id) !== id) return typeof id === 'symbol' && !types.has(id) ? undefined : group;
  return kindOf(id as object) || types.has(id) ? group : undefined;
}

const COMMON_FIELDS = ['index', 'limit', 'group'];

/** With the number of each step that the record lists. */
type Loaded = Maps & { readonly listed: Iterable<number> };

/** `isNew` says whether the text may have the records of version 2. */
export function loadHistory(
  saved: unknown,
  resolve: Resolve,
  ledger: Ledger,
  isNew: boolean,
): History {
  const body = expectFields(saved, 'the body');
  const isNumbered = isNew && !('states' in body);
  const base = isNumbered && 'base' in body ? baseOf(body.base, ledger) : undefined;
  const factory = UndoHistory as unknown as { [RESTORE](parts: HistoryParts<Maps>): History };
  const { steps, pins, listed } = isNumbered
    ? loadNumbered(body, resolve, mapsOf(base))
    : loadListed(body, resolve);
  const history = factory[RESTORE]({
    steps,
    pins,
    index: expectCount(body.index, '"index"'),
    limit: body.limit === null ? Infinity : expectCount(body.limit, '"limit"'),
    group: body.group === undefined ? undefined : loadGroup(body.group, resolve),
  });
  if (ledger.isJournal) ledger.histories.add(history, 'read', listed);
  return history;
}

function baseOf(id: unknown, ledger: Ledger): History {
  const base = ledger.baseAt(id);
  if (UndoHistory.is(base)) return base;
  throw new Error('the base of a change is not an UndoHistory.');
}

function loadListed(body: Fields, resolve: Resolve): Loaded {
  expectFields(body, 'the body', ['states', 'labels', ...COMMON_FIELDS]);
  const states = expectList(body.states, '"states"').map(resolve);
  const labels = expectList(body.labels, '"labels"').map(loadLabel);
  if (labels.length !== states.length) throw new Error('there is not one label for each state.');
  const steps = SortedMap.fromSorted(
    states.map((state, i) => ({ state, label: labels[i] })).entries(),
  );
  return { steps, pins: SortedMap.empty(), listed: steps.keys() };
}

function loadNumbered(body: Fields, resolve: Resolve, from: Maps): Loaded {
  const known = ['base', 'first', 'length', 'steps', 'pins', 'unpin', ...COMMON_FIELDS];
  expectFields(body, 'the body', known);
  const first = expectCount(body.first, '"first"');
  const end = first + expectCount(body.length, '"length"');
  if (end > MAX_STEP) throw new Error(`a step's number is over the limit of ${MAX_STEP}.`);

  let steps = between(from.steps, first, end);
  let pins = between(from.pins, first, end);
  const listed: number[] = [];
  for (const [key, state, label] of rowsOf(body.steps, '"steps"', 3)) {
    listed.push(key);
    steps = steps.set(key, { state: resolve(state), label: loadLabel(label) });
  }
  for (const [key] of rowsOf(body.unpin, '"unpin"', 1)) pins = pins.delete(key);
  for (const [key, before, after] of rowsOf(body.pins, '"pins"', 3)) {
    pins = pins.set(key, { before: resolve(before), after: resolve(after) });
  }
  if (steps.firstKey() !== first || steps.size !== end - first) {
    throw new Error('the steps are not those that "first" and "length" give.');
  }
  return { steps, pins, listed };
}

/** Most often there is nothing to cut, which is far quicker to see than to do. */
function between<V>(map: SortedMap<number, V>, first: number, end: number): SortedMap<number, V> {
  if (map.firstKey()! < first) map = map.deleteRange({ lt: first });
  return map.lastKey()! >= end ? map.deleteRange({ gte: end }) : map;
}

function* rowsOf(saved: unknown, name: string, width: number): Generator<[number, ...unknown[]]> {
  const list = saved === undefined ? [] : expectList(saved, name, width);
  for (let i = 0; i < list.length; i += width) {
    yield [expectCount(list[i], 'the number of a step'), list[i + 1], list[i + 2]];
  }
}

function loadGroup(saved: unknown, resolve: Resolve): OpenGroup {
  const body = expectFields(saved, '"group"', ['id', 'label', 'hasStep']);
  const id = resolve(body.id);
  if (id === undefined) throw unexpected('the id of a group', id);
  return { id, label: loadLabel(body.label), hasStep: expectBoolean(body.hasStep, '"hasStep"') };
}

function loadLabel(label: unknown): string | undefined {
  if (label == null || typeof label === 'string') return label ?? undefined;
  throw unexpected('a label to be a string or null', label);
}
