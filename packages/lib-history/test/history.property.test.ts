import { configureStore } from '@reduxjs/toolkit';
import fc from 'fast-check';
import { undoable, UndoHistory } from 'sortwood/history';
import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { calls, limits, states } from './calls.js';
import { expectUnchanged, Model, readAll } from './model.js';

test('a history agrees with two stacks, and no call changes an earlier one', () => {
  fc.assert(
    fc.property(states, limits, calls, (initial, limit, script) => {
      const model = new Model(initial, limit);
      let history = UndoHistory.of(initial, { limit });
      const versions = [[history, model.snapshot()]];
      for (const [method, ...args] of script) {
        const [before, was] = versions.at(-1);
        history = history[method](...args);
        model[method](...args);
        expect(readAll(history)).toEqual(model.snapshot());
        expect(history === before).toBe(isDeepStrictEqual(was, model.snapshot()));
        versions.push([history, model.snapshot()]);
      }
      expectUnchanged(versions);
    }),
  );
});

test('a store of an undoable reducer agrees with two stacks', () => {
  const inner = (count = 0, action) => (action.type.startsWith('set') ? action.count : count);
  const edit = fc.record({
    type: fc.constantFrom('set', 'setAgain', 'setQuietly', 'unknown'),
    count: fc.nat(3),
    group: fc.constantFrom(undefined, 'g', 'g', 'h'),
  });
  const move = fc.tuple(fc.constantFrom('undo', 'redo', 'goTo', 'clear'), fc.nat(4));
  const scripts = fc.array(fc.oneof(edit, edit, move), { maxLength: 40, size: 'max' });

  fc.assert(
    fc.property(
      limits,
      fc.option(fc.nat(3), { nil: undefined }),
      scripts,
      (limit, bare, script) => {
        const { reducer, actions } = undoable(inner, {
          name: 'count',
          limit,
          filter: (action) => action.type !== 'setQuietly',
          groupBy: (action) => action.group,
        });
        const store = configureStore({
          reducer: { count: reducer },
          preloadedState: { count: bare },
          middleware: (defaults) =>
            defaults({ serializableCheck: false, immutableCheck: { warnAfter: Infinity } }),
        });
        const model = new Model(bare ?? 0, limit);
        const versions = [];
        for (const step of script) {
          if (Array.isArray(step)) {
            const [method, number] = step;
            store.dispatch(actions[method](number));
            model[method](number);
          } else {
            store.dispatch(step);
            if (step.type === 'setQuietly') model.replace(step.count);
            else if (step.type !== 'unknown') model.push(step.count, { ...step, label: step.type });
          }
          versions.push([store.getState().count, model.snapshot()]);
        }
        expectUnchanged(versions);
      },
    ),
  );
});
