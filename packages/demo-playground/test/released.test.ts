import { UndoHistory } from 'sortwood/history';
import { expect, test } from 'vitest';
import edited from '../browser/fixtures/released-edited.json';
import { codec } from '../src/saving/format.js';
import { restoreReleased } from '../src/saving/released.js';

const { snapshot, journal } = edited;
const withText = (text) => ({ journal, snapshot: { ...snapshot, text } });

test.for([
  ['a snapshot that is cut short', withText(snapshot.text.slice(0, 1000)), /cut short|JSON/],
  ['a snapshot in a newer format', withText(snapshot.text.replace('1', '99')), /99/],
  ['a snapshot of no history', withText(codec.stringify([1])), /not the history/],
  ['a history of something else', withText(codec.stringify(UndoHistory.of({}))), /not a ledger/],
  [
    'an old entry with no amount',
    withText(snapshot.text.replace('cents', 'price')),
    /not a ledger/,
  ],
  ['a record of another form', { journal, snapshot: 7 }, /not in a form/],
  ['a journal that is cut short', { snapshot, journal: journal.slice(0, -5) }, /cut short|JSON/],
  [
    'a journal of another snapshot',
    { journal, snapshot: { ...snapshot, revision: 'other' } },
    /another version/,
  ],
])('%s is refused', ([, released, reason]) => {
  expect(() => restoreReleased(released)).toThrow(reason);
});

test('the lines of a journal that the snapshot already holds are not applied again', () => {
  const { base, lines } = codec.parse(journal);
  const folded = { revision: base, action: { type: 'ledger/deleted', payload: 102 } };
  const longer = codec.stringify({ base: 'earlier', lines: [folded, ...lines] });
  expect(restoreReleased({ snapshot, journal: longer })).toEqual(restoreReleased(edited));
});
