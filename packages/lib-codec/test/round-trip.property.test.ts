import fc from 'fast-check';
import { Order, SortedMap, SortedMultiset, SortedSet } from 'sortwood';
import { createCodec } from 'sortwood/codec';
import { UndoHistory } from 'sortwood/history';
import { validate } from 'sortwood/inspect';
import { expect, test } from 'vitest';
import { calls, limits } from '../../lib-history/test/calls.js';
import { codec, reload } from './support/codec.js';
import { portrait } from './support/portrait.js';
import { relatives, states } from './support/states.js';

test('any state comes back whole, and is itself untouched', () => {
  fc.assert(
    fc.property(states, (state) => {
      const before = portrait(state);
      expect(portrait(reload(state))).toEqual(before);
      expect(portrait(state)).toEqual(before);
    }),
  );
});

test('versions and views come back whole, in whatever order they are listed', () => {
  fc.assert(
    fc.property(relatives(fc.constantFrom(0, -0, NaN, undefined, {})), (versions) => {
      expect(portrait(reload(versions))).toEqual(portrait(versions));
    }),
  );
});

test('under a changed comparator every version is sorted again and keeps its entries', () => {
  const old = (a, b) => (a >> 1) - (b >> 1);
  const changed = (a, b) => ((a >> 1) % 7) - ((b >> 1) % 7) || old(b, a);
  const saving = createCodec({ comparators: { order: old } });
  const loading = createCodec({ comparators: { order: changed } });
  const sorted = (collection) => [...collection].map(String).sort();
  fc.assert(
    fc.property(relatives(fc.nat(), fc.constant({ compare: old, keyOf: (n) => n })), (versions) => {
      loading.parse(saving.stringify(versions)).forEach((loaded, i) => {
        validate(loaded);
        expect([SortedMap, SortedSet, SortedMultiset].some(({ is }) => is(loaded))).toBe(true);
        expect(loaded.compare).toBe(versions[i].compare === old ? changed : Order.reverse(changed));
        expect(sorted(loaded)).toEqual(sorted(versions[i]));
      });
    }),
  );
});

test('a history that is reloaded before every call acts as one that never is', () => {
  fc.assert(
    fc.property(limits, calls, (limit, script) => {
      let kept = UndoHistory.of(0, { limit });
      let reloaded = kept;
      for (const [method, ...args] of script) {
        kept = kept[method](...args);
        reloaded = reload(reloaded)[method](...args);
        expect(portrait(reloaded)).toEqual(portrait(kept));
      }
    }),
  );
});

test('replacer and reviver keep all that is inside a collection, and JSON beside it', () => {
  const names = fc.constantFrom('$sortwood', '$$sortwood', '__proto__', 'a');
  const lookalikes = fc
    .array(fc.tuple(names, fc.jsonValue({ maxDepth: 1 })))
    .map(Object.fromEntries);
  fc.assert(
    fc.property(states, lookalikes, (inside, beside) => {
      const state = [SortedMap.of([1, inside]), JSON.parse(JSON.stringify(beside))];
      const loaded = JSON.parse(JSON.stringify(state, codec.replacer), codec.reviver);
      expect(portrait(loaded)).toEqual(portrait(state));
    }),
  );
});
