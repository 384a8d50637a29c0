import { configureStore, Tuple, type Reducer } from '@reduxjs/toolkit';
import { getStoredState, persistReducer, persistStore, type Persistor } from 'redux-persist';
import { createCodec } from 'sortwood/codec';
import { UndoHistory } from 'sortwood/history';
import { keyValueStorage, openSaved } from 'sortwood/persist';
import { createSortedEntityAdapter, savedSlices } from 'sortwood/redux';
import type { Disk } from './disk.js';
import { byDue, type Todo } from './todos.js';

export const UNDO_STEPS = 100;

/** A way to keep a slice of entities on a disk. */
export interface Saver<S = unknown> {
  make(all: Todo[]): S;
  edit(state: S, todo: Todo): S;
  /** In order of due date. */
  list(state: S): readonly Todo[];
  /** Starts a store. Gives what puts a state in it, and resolves when that is on the disk. */
  connect(disk: Disk): Promise<(state: S) => Promise<unknown>>;
  open(disk: Disk): Promise<S>;
}

/** The next state comes ready made, so that saving is timed and no reducer's work is. */
const slice: Reducer = (todos = null, { type, payload }) => (type === 'set' ? payload : todos);
const noMiddleware = (): Tuple => new Tuple();

const adapter = createSortedEntityAdapter<Todo>({ sortComparer: byDue });
const codec = createCodec({ comparators: adapter.comparators });

type History = UndoHistory<ReturnType<typeof adapter.getInitialState<object>>>;

const openOn = (disk: Disk): ReturnType<typeof openSaved<{ todos: History }>> =>
  openSaved(keyValueStorage(disk, 'app'), { codec });

/** It saves the adapter's state with its undo steps. */
const sortwood: Saver<History> = {
  make: (all) => UndoHistory.of(adapter.getInitialState({}, all), { limit: UNDO_STEPS }),
  edit: (history, todo) => history.push(adapter.setOne(history.present, todo)),
  list: (history) => adapter.getSelectors().selectAll(history.present),
  async connect(disk) {
    const saved = await openOn(disk);
    const store = configureStore({
      reducer: { todos: slice },
      middleware: noMiddleware,
      enhancers: (defaults) => defaults().concat(savedSlices(saved, ['todos'])),
    });
    return (payload) => {
      store.dispatch({ type: 'set', payload });
      return saved.flush();
    };
  },
  async open(disk) {
    const saved = await openOn(disk);
    await saved.close();
    return saved.state!.todos;
  },
};

/** The same state as one text, which is the least that opening could cost. */
const oneText: Saver<History> = {
  ...sortwood,
  connect: async (disk) => (history) => disk.setItem('app', codec.stringify(history)),
  open: async (disk) => codec.parse((await disk.getItem('app'))!) as History,
};

interface Plain {
  readonly ids: string[];
  readonly entities: Record<string, Todo>;
}

/** It saves the present alone, in Redux Toolkit's shape. Each undo step would be another whole copy. */
const reduxPersist: Saver<Plain> = {
  make: (all) => ({
    ids: all.map(({ id }) => id),
    entities: Object.fromEntries(all.map((todo) => [todo.id, todo])),
  }),
  // A new slice object is all that it looks for, so the entities need not be copied.
  edit: ({ ids, entities }, todo) => ({
    ids,
    entities: Object.assign(entities, { [todo.id]: todo }),
  }),
  list: ({ ids, entities }) => ids.map((id) => entities[id]).sort(byDue),
  async connect(storage) {
    const root: Reducer = (state, action) => ({ todos: slice(state?.todos, action) });
    const store = configureStore({
      reducer: persistReducer({ key: 'app', storage }, root),
      middleware: noMiddleware,
    });
    const persistor = await new Promise<Persistor>((resolve) => {
      const started = persistStore(store, null, () => resolve(started));
    });
    return (payload) => {
      store.dispatch({ type: 'set', payload });
      return persistor.flush();
    };
  },
  open: async (storage) =>
    ((await getStoredState({ key: 'app', storage })) as { todos: Plain }).todos,
};

export const savers = {
  sortwood,
  'codec.parse': oneText,
  'redux-persist': reduxPersist,
} as Record<string, Saver>;
