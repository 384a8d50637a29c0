import { Order, SortedMap, SortedMultiset, SortedSet } from 'sortwood';
import { UndoHistory } from 'sortwood/history';
import { byRank, caseBlind, range } from './codec.js';

// The state in each text under fixtures/format-1. Those texts are never regenerated: users hold
// others like them. Add samples, and change none.

const shared = {
  note: 'Größe, 木 and 🌲, in a string long enough to be given a record of its own',
};
const map = SortedMap.from(range(40, (i) => [i, `v${i}`]));
const words = SortedSet.from(
  range(40, (i) => `word ${i}`),
  { compare: caseBlind },
);
const queue = SortedMultiset.from(
  range(40, (id) => ({ rank: id % 4, id })),
  { compare: byRank },
);

export const samples = {
  values: {
    scalars: [null, true, 1.5, 'é', undefined, NaN, Infinity, -Infinity, -0, -12n],
    dates: [new Date('2030-01-31T12:00:00Z'), new Date(NaN)],
    twice: [shared, shared],
    map: new Map([[shared, new Set([1, '1'])]]),
    bare: Object.assign(Object.create(null), { a: 1 }),
    sparse: Object.assign(new Array(3), { 1: 'b', extra: true }),
    ['__proto__']: { isData: true },
  },
  collections: [
    SortedMap.of([10, 'ten'], [2, 'two']),
    SortedSet.of([1, 'a'], [1]).reversed(),
    SortedSet.from(['b', 'A'], { compare: Order.reverse(caseBlind) }),
    SortedMultiset.from(['a', 'B', 'A'], { compare: caseBlind }),
    SortedMap.empty(),
  ],
  versions: [
    map,
    map.set(1, 'new').delete(2).set(0.5, shared),
    words,
    words.delete('word 1').add('WORD 1'),
    queue,
    queue.deleteAt(1).deleteAt(2).add({ rank: 0, id: 40 }),
  ],
  histories: {
    undone: UndoHistory.of({ map }, { limit: 5 })
      .push({ map: map.delete(0) }, { label: 'Delete' })
      .undo(),
    typing: UndoHistory.of('').push('h', { label: 'Type', group: 'word' }),
    returned: UndoHistory.of('').push('h', { label: 'Type', group: 7 }).push('', { group: 7 }),
  },
};

/** The state in embedded.json, which `replacer` wrote. */
export const embedded = { ids: SortedSet.of(10n, 2n), user: { $sortwood: 'mine' } };

// The same for fixtures/format-2.

const absorbed = UndoHistory.of({ map, title: 'a' }, { limit: 3 })
  .push({ map: map.delete(0), title: 'a' }, { label: 'Delete' })
  .push({ map: map.delete(0), title: 'b' }, { label: 'Rename' })
  .undo()
  .absorb({ map: map.delete(0).set(99, 'outside'), title: 'a' });

export const newSamples = {
  absorbed,
  bytes: [Uint8Array.of(0, 255).buffer, Int16Array.of(-2, 3), BigUint64Array.of(2n ** 63n)],
  // Composed from the format's page: the writer turns to joins only in far longer texts.
  joins: [SortedSet.of(1, 2, 3), SortedSet.of(1, 2, 3, 4), SortedMultiset.of(1, 1, 2)],
};

const list = range(70);
const table = Object.fromEntries(range(70, (i) => [`f${i}`, i]));

/** The state at each line of journal.jsonl. */
export const log = [
  { absorbed, list, table, words, queue },
  { absorbed: absorbed.undo(), list: list.with(3, shared), table, words: words.add('new') },
  { absorbed: absorbed.push({ map }, { group: 'g' }), table: { ...table, f7: list }, queue },
  [queue.deleteAt(3), words.delete('word 1').reversed(), Uint8Array.of(1)],
];
