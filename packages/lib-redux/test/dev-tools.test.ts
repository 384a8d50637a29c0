import { ActionCreators, instrument } from '@redux-devtools/instrument';
import { immutableSerialize } from '@redux-devtools/serialize';
import { getSeralizeParameter, importState, stringify } from '@redux-devtools/utils';
import jsan from 'jsan';
import { SortedMap, SortedSet } from 'sortwood';
import { UndoHistory } from 'sortwood/history';
import { devTools } from 'sortwood/redux';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { codec, items, notes, reducers, script, todos } from './support/app.js';
import { checkedStore, watchConsole } from './support/stores.js';

watchConsole();

function instrumentedStore(actions = []) {
  const store = checkedStore(reducers, {
    enhancers: (getDefault) => getDefault().concat(instrument()),
  });
  const states = [
    store.getState(),
    ...actions.map((action) => (store.dispatch(action), store.getState())),
  ];
  return { store, lifted: store.liftedStore, states };
}

/** The remote tools, whose own functions are published. */
function remoteTools(codec?) {
  const settings = devTools(codec);
  return {
    write: (value) => stringify(value, getSeralizeParameter(settings)),
    read: (text) => importState(text, settings).nextLiftedState,
  };
}

/** The browser extension is not published. It revives only by this route, through the same packages. */
function browserExtension(codec?) {
  vi.stubGlobal('__REDUX_DEVTOOLS_EXTENSION__', instrument);
  onTestFinished(() => void vi.unstubAllGlobals());
  const { immutable, refs, replacer, reviver, options } = devTools(codec).serialize;
  expect(immutable).toBeTruthy();
  const made = immutableSerialize(immutable, refs, replacer, reviver);
  return {
    write: (value) =>
      jsan.stringify(value, made.replacer, undefined, { ...made.options, ...options }),
    read: (text) => jsan.parse(text, made.reviver),
  };
}

describe.each([remoteTools, browserExtension].map((tool) => [tool.name, tool]))('%s', (_, tool) => {
  test('an exported session imports into a new store, which can travel and go on', () => {
    const { write, read } = tool(codec);
    const { lifted, states } = instrumentedStore(script);
    const fresh = instrumentedStore();
    fresh.lifted.dispatch(ActionCreators.importState(read(write(lifted.getState())), true));

    states.forEach((state, index) => {
      fresh.lifted.dispatch(ActionCreators.jumpToState(index));
      expect(fresh.store.getState()).toStrictEqual(state);
    });
    expect(fresh.store.getState().items.sorted.compare).toBe(todos.comparators.todos);
    fresh.store.dispatch(items.actions.updateOne({ id: 'a', changes: { rank: 0 } }));
    fresh.store.dispatch(notes.actions.redo());
    expect(todos.getSelectors().selectIds(fresh.store.getState().items)).toEqual(['a', 'b']);
    expect(fresh.store.getState().notes.present.firstEntry()).toEqual([2, 'two']);
  });

  test('actions exported after a commit replay on the committed state', () => {
    const { write, read } = tool(codec);
    const { store, lifted } = instrumentedStore(script.slice(0, 3));
    lifted.dispatch(ActionCreators.commit());
    script.slice(3).forEach(store.dispatch);
    const fresh = instrumentedStore();
    fresh.lifted.dispatch({
      ...ActionCreators.importState(read(write(script.slice(3)))),
      preloadedState: read(write(lifted.getState().committedState)),
    });
    expect(fresh.store.getState()).toStrictEqual(store.getState());
  });

  test('natural order needs no codec, and other values are kept as DevTools keeps them', () => {
    const { write, read } = tool();
    const map = SortedMap.of([10, { at: new Date(1) }], [2, 1n]);
    const state = {
      map,
      mapAgain: map,
      inner: map.get(10),
      at: new Date(5),
      none: undefined,
      big: 2n ** 70n,
      lookalike: { $sortwood: 'text', more: 1 },
      set: new Set([NaN]),
    };
    expect(read(write(state))).toStrictEqual(state);
  });

  test('the monitor is sent contents that a person can read', () => {
    const history = UndoHistory.of(SortedMap.empty()).push(
      SortedMap.of(['key', { text: 'value' }]),
    );
    expect(jsan.parse(tool().write({ history })).history.UndoHistory).toMatchObject({
      present: { SortedMap: [['key', { text: 'value' }]] },
      index: 1,
      length: 2,
    });
  });

  test('a comparator that the codec cannot name is an error, not a changed order', () => {
    const set = SortedSet.from([1, 2], { compare: (a, b) => b - a });
    expect(() => tool().write({ set })).toThrow(/comparator/);
  });
});

test('skipping an action recomputes the later states, and leaves the earlier ones alone', () => {
  const { store, lifted, states } = instrumentedStore(script);
  lifted.dispatch(ActionCreators.toggleAction(2));
  expect(store.getState()).toStrictEqual(
    instrumentedStore(script.toSpliced(1, 1)).store.getState(),
  );
  expect(states).toStrictEqual(instrumentedStore(script).states);
});

test('configureStore takes the settings', () => {
  const store = checkedStore(reducers, { devTools: { ...devTools(codec), name: 'app' } });
  script.forEach(store.dispatch);
  expect(store.getState().book.prices.size).toBe(4);
});

test.each([null, { comparators: {} }, JSON])('%j is refused as a codec', (notCodec) => {
  expect(() => devTools(notCodec)).toThrow(/^devTools: expected a codec/);
});
