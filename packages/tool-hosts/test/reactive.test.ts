import { makeAutoObservable, observable, reaction, runInAction, toJS } from 'mobx';
import { proxy, snapshot, subscribe } from 'valtio/vanilla';
import { describe, expect, test } from 'vitest';
import { reactive, readonly, ref, watch } from 'vue';
import { kinds } from './support/values.js';

/** Each makes observable state of `{ held }`, and calls `notify` whenever `held` is replaced. */
const hosts = {
  'Vue’s reactive'(held, notify) {
    const state = reactive({ held });
    watch(state, notify, { deep: true, flush: 'sync' });
    return {
      get: () => state.held,
      set: (next) => (state.held = next),
      copy: () => readonly(state).held,
    };
  },
  'Vue’s ref'(held, notify) {
    const state = ref(held);
    watch(state, notify, { deep: true, flush: 'sync' });
    return {
      get: () => state.value,
      set: (next) => (state.value = next),
      copy: () => readonly(state).value,
    };
  },
  'MobX’s observable': (held, notify) => inMobx(observable({ held }), notify),
  'MobX’s makeAutoObservable': (held, notify) => inMobx(makeAutoObservable({ held }), notify),
  'valtio’s proxy'(held, notify) {
    const state = proxy({ held });
    subscribe(state, notify, true);
    return {
      get: () => state.held,
      set: (next) => (state.held = next),
      copy: () => snapshot(state).held,
    };
  },
};

function inMobx(state, notify) {
  reaction(() => state.held, notify);
  return {
    get: () => state.held,
    set: (next) => runInAction(() => (state.held = next)),
    copy: () => toJS(state).held,
  };
}

describe.each(Object.entries(hosts))('in %s', (_, host) => {
  test.each(kinds)(
    '$name stays itself, works, and is seen to be replaced',
    ({ make, next, read, exercise }) => {
      const held = make();
      const seen = [];
      const state = host(held, () => seen.push(read(state.get())));
      expect(state.get()).toBe(held);
      expect(state.copy()).toBe(held);
      exercise(state.get());

      state.set(held);
      state.set(next(state.get()));
      expect(seen).toEqual([read(next(make()))]);
      expect(read(held)).toBe(100);
    },
  );
});
