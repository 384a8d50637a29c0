import type { Action, Reducer, StoreEnhancer, UnknownAction } from '@reduxjs/toolkit';
import type { Saved } from 'sortwood/persist';
import { badArgument } from '#core/support/arguments.js';
import { SLICES, type SavedSlices } from '#core/support/protocol.js';

type Slices = Record<string, unknown>;
type SliceName<S> = unknown extends S ? string : keyof NonNullable<S> & string;

/** Carries the slices that another tab's changes have altered. */
const RECEIVED = '@@sortwood/received';

/** Asks a reducer for its initial state, as Redux does: by an action that it cannot know. */
const PROBE = { type: '@@sortwood/INIT' };

/**
 * A store enhancer that loads the named slices from `saved`, saves them as they change, and takes in
 * other tabs' changes. A slice that is injected later is loaded at the next action. Other stored
 * slices stay as they are. O(number of names) an action.
 *
 * @example
 * import { configureStore } from '@reduxjs/toolkit';
 * const saved = await openSaved(indexedDbStorage('counter'));
 * const store = configureStore({
 *   reducer: { count: (count = 0) => count },
 *   enhancers: (defaults) => defaults().concat(savedSlices(saved, ['count'])),
 * });
 * store.getState().count; // 0
 */
export function savedSlices<S>(saved: Saved<S>, names: readonly SliceName<S>[]): StoreEnhancer {
  const { [SLICES]: hooks } = (saved ?? {}) as { [SLICES]?: SavedSlices };
  if (!hooks) throw badArgument('savedSlices', 'what openSaved resolves to', saved);
  if (!Array.isArray(names) || names.some((name) => typeof name !== 'string')) {
    throw badArgument('savedSlices', 'an array of slice names', names);
  }
  const { state = {} } = saved;
  if (Object.prototype.toString.call(state) !== '[object Object]') {
    throw badArgument('savedSlices', 'the saved state to be an object of slices', state);
  }
  return enhancer(saved as Saved<unknown> as Saved<Slices>, hooks, [...names]) as StoreEnhancer;
}

function enhancer(saved: Saved<Slices>, hooks: SavedSlices, names: readonly string[]): unknown {
  const latest = (): Slices => (hooks.latest() ?? {}) as Slices;
  const namesIn = (state?: Slices): string[] => names.filter((name) => state?.[name] !== undefined);

  /** The stored slices among `wanted`. For the others, the base is what `initial` has. */
  function load(wanted: string[], initial: Slices): Slices {
    const stored = pick(latest(), wanted);
    hooks.addDefaults(pick(initial, wanted));
    return stored;
  }

  // Redux DevTools runs old actions again, and each must load what it loaded the first time.
  const loads = new WeakMap<Action, Slices>();

  function withLoading(reducer: Reducer<Slices>): Reducer<Slices> {
    return (given, action) => {
      const state = action.type === RECEIVED ? { ...given, ...(action.payload as Slices) } : given;
      const next = reducer(state, action);
      const arrived = namesIn(next).filter((name) => state?.[name] === undefined);
      if (arrived.length === 0) return next;
      const initial = reducer(state, PROBE);
      if (!loads.has(action)) loads.set(action, load(arrived, initial));
      return reducer({ ...initial, ...state, ...loads.get(action) }, action);
    };
  }

  return (createStore: (reducer: Reducer<Slices>, preloaded?: Slices) => Store) =>
    (reducer: Reducer<Slices>, preloaded?: Slices): Store => {
      const store = createStore(
        withLoading(reducer),
        preloaded && { ...preloaded, ...load(namesIn(preloaded), reducer(undefined, PROBE)) },
      );

      /** The store's slices that are not those of `state`. */
      const changedFrom = (state: Slices): Slices => differing(store.getState(), state, names);

      let seen: Slices = {};
      function save(): void {
        const previous = seen;
        seen = store.getState();
        if (names.every((name) => Object.is(seen[name], previous[name]))) return;
        const changed = changedFrom(latest());
        if (Object.keys(changed).length > 0) saved.save({ ...latest(), ...changed });
      }

      save();
      store.subscribe(save);
      saved.subscribe((update) => {
        const next = update({ ...latest(), ...changedFrom(latest()) });
        const payload = differing(next, store.getState(), namesIn(store.getState()));
        if (Object.keys(payload).length > 0) store.dispatch({ type: RECEIVED, payload });
      });

      return {
        ...store,
        // An enhancer further in may put off telling subscribers, as auto-batching does.
        dispatch(action) {
          const result = store.dispatch(action);
          save();
          return result;
        },
        replaceReducer: (next) => store.replaceReducer(withLoading(next)),
      };
    };
}

interface Store {
  getState(): Slices;
  dispatch(action: UnknownAction): unknown;
  subscribe(listener: () => void): unknown;
  replaceReducer(reducer: Reducer<Slices>): void;
}

function pick(state: Slices, names: readonly string[]): Slices {
  return differing(state, {}, names);
}

/** The named slices that `state` has, where they are not those of `other`. */
function differing(state: Slices, other: Slices, names: readonly string[]): Slices {
  const isWanted = (name: string): boolean =>
    state[name] !== undefined && !Object.is(state[name], other[name]);
  return Object.fromEntries(names.filter(isWanted).map((name) => [name, state[name]]));
}
