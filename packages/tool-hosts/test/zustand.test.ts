import { SortedMap } from 'sortwood';
import { createCodec } from 'sortwood/codec';
import { describe, expect, test } from 'vitest';
import { createJSONStorage, persist } from 'zustand/middleware';
import { immer } from 'zustand/middleware/immer';
import { createStore } from 'zustand/vanilla';
import { kinds } from './support/values.js';

const codec = createCodec();

const storages = {
  'createJSONStorage, with the codec’s replacer and reviver': (texts) =>
    createJSONStorage(
      () => ({
        getItem: (name) => texts.get(name) ?? null,
        setItem: (name, text) => texts.set(name, text),
        removeItem: (name) => texts.delete(name),
      }),
      { replacer: codec.replacer, reviver: codec.reviver },
    ),
  'a storage made of the codec’s stringify and parse': (texts) => ({
    getItem: (name) => (texts.has(name) ? codec.parse(texts.get(name)) : null),
    setItem: (name, value) => texts.set(name, codec.stringify(value)),
    removeItem: (name) => texts.delete(name),
  }),
};

describe.each(Object.entries(storages))('persist through %s', (_, storageOver) => {
  function start(texts, held, onError = (error) => expect(error).toBeUndefined()) {
    return createStore(
      persist((set) => ({ held, put: (held) => set({ held }) }), {
        name: 'app',
        storage: storageOver(texts),
        partialize: ({ held }) => ({ held }),
        onRehydrateStorage: () => (_, error) => onError(error),
      }),
    );
  }

  test.each(kinds)('brings back $name', ({ make, exercise }) => {
    const texts = new Map();
    start(texts).getState().put(make());
    const { held } = start(texts).getState();
    expect([...held]).toEqual([...make()]);
    exercise(held);
  });

  test('reports text that is cut short, and keeps it until the next write', () => {
    const texts = new Map();
    start(texts)
      .getState()
      .put(SortedMap.of([1, 'a']));
    const cut = texts.get('app').slice(0, -5);
    texts.set('app', cut);
    const errors = [];
    const store = start(texts, SortedMap.empty(), (error) => errors.push(error));
    expect(errors).toEqual([expect.any(Error)]);
    expect([store.getState().held.size, texts.get('app')]).toEqual([0, cut]);
    store.getState().put(SortedMap.empty());
    expect(texts.get('app')).not.toBe(cut);
  });
});

test.each(kinds)('$name is written through the immer middleware', ({ make, next }) => {
  const store = createStore(immer(() => ({ held: make() })));
  store.setState((draft) => void (draft.held = next(draft.held)));
  expect(store.getState().held).toStrictEqual(next(make()));
});

test('a map that is the whole state must be replaced, since a merge spreads it', () => {
  const store = createStore(() => SortedMap.of([1, 'a']));
  store.setState((map) => map.set(2, 'b'), true);
  expect(store.getState().size).toBe(2);
  store.setState((map) => map.set(3, 'c'));
  expect(SortedMap.is(store.getState())).toBe(false);
});
