import { ActionCreators, instrument } from '@redux-devtools/instrument';
import { immutableSerialize } from '@redux-devtools/serialize';
import { getSeralizeParameter, importState, stringify } from '@redux-devtools/utils';
import { configureStore, createEntityAdapter } from '@reduxjs/toolkit';
import jsan from 'jsan';
import { SortedMap, SortedMultiset, SortedSet } from 'sortwood';
import { createCodec } from 'sortwood/codec';
import { undoable, UndoHistory } from 'sortwood/history';
import { devTools } from 'sortwood/redux';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { codec, items, notes, reducers, script, todos } from './support/app.js';
import { checkedStore, sliceOf, watchConsole } from './support/stores.js';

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
      more: [Infinity, /a,b/g, Symbol.for('a')],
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

  test('all that the codec can save comes back from inside a collection', () => {
    const { write, read } = tool(codec);
    const odd = [undefined, NaN, -0, -Infinity, 2n, new Date(1), new Map([[1, new Set()]])];
    const objects = [
      Object.create(null),
      { $sortwood: 1 },
      { $$sortwood: 1 },
      new Array(2),
      new Uint8Array(1),
    ];
    const map = SortedMap.from([...odd, ...objects, { odd }, SortedMultiset.of(1, 1)].entries());
    const state = { map, inMap: new Map([[1, map]]), days: SortedSet.of(new Date(2)) };
    expect(read(write(state))).toStrictEqual(state);
    expect(read(write({ view: map.reversed() })).view.firstKey()).toBe(map.lastKey());
  });

  const cyclic = {};
  cyclic.map = SortedMap.of([1, cyclic]);
  const faulty = Object.defineProperty({}, 'field', {
    enumerable: true,
    get: () => JSON.parse(''),
  });

  test.each([
    ['a function', SortedMap.of([1, { onDone() {} }]), /function/],
    ['an unknown class', SortedMap.of([1, new (class Money {})()]), /Money/],
    ['a symbol', SortedMap.of([1, Symbol()]), /symbol/],
    ['a cycle', cyclic.map, /cycle/],
    ['a getter that throws', SortedMap.of([1, faulty]), /JSON/],
    ['a function in a history’s past', UndoHistory.of([() => {}]).push([]), /function/],
    [
      'a comparator with no name',
      SortedSet.from([1, 2], { compare: (a, b) => b - a }),
      /comparator/,
    ],
  ])('with %s the app runs on, and only importing fails', (_, held, reason) => {
    const { write, read } = tool();
    const store = configureStore({
      reducer: (state = {}, { type }) => (type === 'held' ? { held, count: 1 } : state),
      middleware: () => [],
      enhancers: (getDefault) => getDefault({ autoBatch: false }).concat(instrument()),
    });
    const heard = [];
    store.subscribe(() => heard.push(write(store.getState())));
    store.dispatch({ type: 'held' });
    expect(jsan.parse(heard[0]).count).toBe(1);
    expect(heard[0]).toMatch(reason);
    expect(() => read(heard[0])).toThrow(/^devTools: cannot import/);
  });

  test('what the first release exported still imports', () => {
    const set = { SortedSet: [1, 2], $sortwood: codec.stringify(SortedSet.of(1, 2)) };
    expect(tool().read(JSON.stringify({ set })).set).toStrictEqual(SortedSet.of(1, 2));
  });
});

describe('a monitor that opens after 50 actions', () => {
  function session(adapter, wrap = (reducer) => reducer) {
    const { reducer, actions } = sliceOf(
      adapter,
      Array.from({ length: 1000 }, (_, id) => ({ id, rank: id, text: `todo ${id}` })),
    );
    const store = configureStore({
      reducer: { items: wrap(reducer) },
      middleware: () => [],
      enhancers: (getDefault) => getDefault().concat(instrument()),
    });
    for (let id = 0; id < 50; id++)
      store.dispatch(actions.updateOne({ id, changes: { rank: -id } }));
    return store.liftedStore.getState().computedStates;
  }

  test('is sent no more than twice what Redux Toolkit’s adapter sends, and jsan walks no entity', () => {
    const { replacer, options } = devTools(codec).serialize;
    const states = session(todos);
    let walked = 0;
    const text = jsan.stringify(
      states,
      (key, value) => (walked++, replacer(key, value)),
      null,
      options,
    );
    expect(text.length).toBeLessThan(2 * stringify(session(createEntityAdapter())).length);
    expect(walked).toBeLessThan(10 * states.length);

    const { items } = remoteTools(codec).read(text).at(-1).state;
    expect(items).toStrictEqual(states.at(-1).state.items);
    expect(items.sorted.first()).toBe(items.byId.get(49));
  });

  test('has a history encoded once, and each of its states still imports alone', () => {
    let encoded = 0;
    const is = (value) => (value?.id === 999 && encoded++, false);
    const types = { Counted: { is, save: String, load: String } };
    const { write, read } = remoteTools(createCodec({ comparators: todos.comparators, types }));
    const states = session(todos, (reducer) => undoable(reducer, { name: 'items' }).reducer);
    const sent = JSON.parse(write(states));
    expect(encoded).toBeGreaterThan(0);
    expect(encoded).toBeLessThan(10);
    for (const index of [0, 3, 50]) {
      const { items } = read(JSON.stringify(sent[index])).state;
      expect(items.present).toStrictEqual(states[index].state.items.present);
      expect(items.undo(index).present).toStrictEqual(states[0].state.items.present);
    }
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
