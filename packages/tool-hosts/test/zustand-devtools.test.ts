import { immutableSerialize } from '@redux-devtools/serialize';
import jsan from 'jsan';
import { SortedMap } from 'sortwood';
import { UndoHistory } from 'sortwood/history';
import { devTools } from 'sortwood/redux';
import { afterEach, expect, test, vi } from 'vitest';
import { devtools } from 'zustand/middleware';
import { createStore } from 'zustand/vanilla';

afterEach(() => void vi.unstubAllGlobals());

/** The browser extension is not published. This does what its `connect` does, with the same packages. */
function installExtension() {
  const monitor = { states: [], jump: undefined, import: undefined };
  const connect = ({ serialize: { immutable, replacer, reviver, options } }) => {
    const made = immutableSerialize(immutable, undefined, replacer, reviver);
    const show = (state) =>
      monitor.states.push(
        jsan.parse(
          jsan.stringify(state, made.replacer, undefined, { ...made.options, ...options }),
        ),
      );
    const textOf = (data) => jsan.stringify(data, undefined, undefined, true);
    return {
      init: show,
      send: (_action, state) => show(state),
      subscribe(listener) {
        const tell = (payload, state?) => listener({ type: 'DISPATCH', payload, state });
        monitor.jump = (index) => tell({ type: 'JUMP_TO_STATE' }, textOf(monitor.states[index]));
        // On this route the extension has dropped `immutable`, and so calls no reviver.
        monitor.import = () => {
          const computedStates = monitor.states.map((state) => ({ state }));
          tell({ type: 'IMPORT_STATE', nextLiftedState: jsan.parse(textOf({ computedStates })) });
        };
      },
    };
  };
  vi.stubGlobal('window', globalThis);
  vi.stubGlobal('__REDUX_DEVTOOLS_EXTENSION__', { connect });
  return monitor;
}

function calendar() {
  const monitor = installExtension();
  const store = createStore(
    devtools(
      (set) => ({
        events: SortedMap.empty(),
        titles: UndoHistory.of(''),
        selected: undefined,
        today: new Date(5),
        add: (time, title) =>
          set(({ events, titles }) => ({
            events: events.set(time, { title, at: new Date(time) }),
            titles: titles.push(title),
            selected: time,
          })),
        actions: { clear: () => set({ events: SortedMap.empty() }) },
      }),
      { ...devTools(), enabled: true },
    ),
  );
  return { monitor, store };
}

test('after a jump to an earlier state, the store has that state and its own actions', () => {
  const { monitor, store } = calendar();
  const states = [store.getState()];
  for (const time of [10, 2]) {
    store.getState().add(time, `at ${time}`);
    states.push(store.getState());
  }
  for (const index of [0, 2, 1]) {
    monitor.jump(index);
    expect(store.getState()).toStrictEqual(states[index]);
  }
  store.getState().add(7, 'later');
  expect([...store.getState().events.keys()]).toEqual([7, 10]);
  store.getState().actions.clear();
  expect(store.getState().events.size).toBe(0);
});

test('an import gives plain objects for collections, as the docs warn', () => {
  const { monitor, store } = calendar();
  store.getState().add(10, 'Review');
  monitor.import();
  expect(store.getState().events).toMatchObject({ SortedMap: [[10, { title: 'Review' }]] });
});
