import assert from 'node:assert/strict';
import fc from 'fast-check';
import { merge, reconcile } from 'sortwood/merge';
import { test } from 'vitest';
import { edited, edits, KEYS, mergePlain, plain, refetched, states } from './model.js';

const check = (...args) => fc.assert(fc.property(...args), { numRuns: 150 });
const assertAlike = (a, b) => assert.deepEqual(plain(a), plain(b));

test('merge agrees with merging plain copies key by key, and changes no argument', () => {
  const sides = fc.constantFrom('mine', 'theirs');
  check(states, edits, edits, sides, fc.boolean(), (base, my, their, onConflict, isUnrelated) => {
    const mine = edited(base, my);
    const theirs = isUnrelated ? refetched(edited(base, their)) : edited(base, their);
    const copies = [base, mine, theirs].map(plain);
    const merged = merge(base, mine, theirs, { onConflict });
    const expected = mergePlain(...copies, (_, m, t) => (onConflict === 'mine' ? m : t));
    assert.deepEqual(plain(merged), expected);
    assert.deepEqual([base, mine, theirs].map(plain), copies);
  });
});

test('a callback hears of each conflict once, under its path', () => {
  check(states, edits, edits, (base, my, their) => {
    const versions = [base, edited(base, my), edited(base, their)];
    const [heard, expected] = [[], []];
    mergePlain(...versions.map(plain), (path) => void expected.push(path.join()));
    merge(...versions, {
      onConflict({ path, mine }) {
        // The model has no `sorted`, which conflicts as `byId` does when one side removes both.
        if (path.at(-1) !== 'sorted') heard.push(path.map((step) => step.id ?? step).join());
        return mine;
      },
    });
    assert.deepEqual(heard.sort(), expected.sort());
  });
});

test('merging no change gives mine, and so does merging the same change again', () => {
  check(states, edits, edits, (base, my, their) => {
    const [mine, theirs] = [edited(base, my), edited(base, their)];
    assert.equal(merge(base, mine, base), mine);
    assert.equal(merge(base, mine, refetched(base)), mine);
    assert.equal(merge(base, mine, refetched(mine)), mine);
    const merged = merge(base, mine, theirs);
    assert.equal(merge(base, merged, theirs), merged);
  });
});

test('a change merged into its base gives that change, and merged backwards takes it back', () => {
  check(states, edits, (base, list) => {
    const next = edited(base, list);
    assertAlike(merge(base, base, next), next);
    assertAlike(merge(next, next, base), base);
  });
});

test('changes to different places commute', () => {
  check(states, edits, fc.subarray(KEYS), (base, list, places) => {
    const isMine = ({ path }) => places.includes(path[0]);
    const mine = edited(base, list.filter(isMine));
    const theirs = edited(
      base,
      list.filter((edit) => !isMine(edit)),
    );
    const onConflict = () => assert.fail('There is no conflict.');
    assertAlike(merge(base, mine, theirs, { onConflict }), edited(base, list));
    assertAlike(merge(base, theirs, mine, { onConflict }), edited(base, list));
  });
});

test('swapping the sides and the winner gives the same contents', () => {
  check(states, edits, edits, (base, my, their) => {
    const [mine, theirs] = [edited(base, my), edited(base, their)];
    assertAlike(merge(base, mine, theirs), merge(base, theirs, mine, { onConflict: 'theirs' }));
  });
});

test('reconcile gives the next contents, in the previous objects wherever they are equal', () => {
  check(states, edits, (previous, list) => {
    const next = edited(previous, list);
    const result = reconcile(previous, refetched(next));
    assertAlike(result, next);
    for (const name of KEYS.filter((name) => Object.hasOwn(next, name))) {
      if (Object.is(next[name], previous[name])) assert.equal(result[name], previous[name]);
    }
    assert.equal(reconcile(previous, refetched(previous)), previous);
  });
});
