// Runs in the page: the smallest store, with an undo history of one map.
import { UndoHistory } from '/esm/history.js';
import { SortedMap, SortedSet } from '/esm/index.js';
import { indexedDbStorage, keyValueStorage, openSaved } from '/esm/persist.js';

const storageOf = (kind, name) =>
  kind === 'IndexedDB' ? indexedDbStorage(name) : keyValueStorage(globalThis.localStorage, name);

globalThis.tab = {
  SortedSet,
  errors: [],

  async open(kind, name, version = 0) {
    this.saved = await openSaved(storageOf(kind, name), {
      initial: UndoHistory.of(SortedMap.empty(), { limit: 10 }),
      version,
      migrate: (history) => history.push(history.present.set('migrated', version)),
      onError: (error) => this.errors.push(error.message),
    });
    this.history = this.saved.state;
    this.saved.subscribe((update) => this.save(update(this.history)));
    return this.contents();
  },

  save(history) {
    this.saved.save((this.history = history));
  },

  /** One undo step. */
  set(fields) {
    this.save(this.history.push(this.history.present.setAll(Object.entries(fields))));
    return this.saved;
  },

  contents() {
    return Object.fromEntries(this.history.present);
  },

  /** Text that no storage can compress much. */
  noise(length) {
    return Array.from({ length: length / 10 }, () => Math.random().toString(36).slice(2, 12)).join(
      '',
    );
  },
};
