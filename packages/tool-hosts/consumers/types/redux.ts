import {
  combineReducers,
  configureStore,
  createReducer,
  createSlice,
  current,
  type PayloadAction,
} from '@reduxjs/toolkit';
import { persistReducer, type Storage } from 'redux-persist';
import { SortedMap, SortedMultiset, SortedSet, type SortedMapView } from 'sortwood';
import { createCodec } from 'sortwood/codec';
import { undoable, UndoHistory } from 'sortwood/history';
import {
  createSortedEntityAdapter,
  devTools,
  persistTransform,
  serializableCheck,
  type SortedEntityState,
} from 'sortwood/redux';

interface Todo {
  readonly id: string;
  readonly due: number;
  readonly tags: readonly string[];
}

const byDue = (a: Todo, b: Todo) => a.due - b.due;
const blank: Todo = { id: '', due: 0, tags: [] };

/** Takes the real types, so a draft's fields must still be those. */
const count = (view: SortedMapView<number, Todo>, set: SortedSet<Todo>) => view.size + set.size;

const board = createSlice({
  name: 'board',
  initialState: {
    form: blank,
    map: SortedMap.empty<number, Todo>(),
    set: SortedSet.empty({ compare: byDue }),
    dues: SortedMultiset.empty<number>(),
    page: SortedMap.empty<number, Todo>().reversed(),
    nested: SortedMap.empty<string, SortedSet<number>>(),
    history: UndoHistory.of({ ids: [blank.id], map: SortedMap.empty<number, Todo>() }),
    total: 0,
  },
  reducers: {
    added(state, { payload: todo }: PayloadAction<Todo>) {
      state.map = state.map.set(todo.due, todo).set(0, current(state.form));
      state.map = state.map.update(1, (old) => old && { ...old, due: old.due + 1 });
      state.set = state.set.add(todo).union(state.map.values());
      state.dues = state.dues.add(state.map.floorKey(9) ?? state.set.floor(todo)?.due ?? 0);
      state.page = state.map.range({ gte: 1 });
      state.nested = state.nested.update(todo.id, (set) => set?.add(1) ?? SortedSet.of(1));
      state.history = state.history.push({ ids: [todo.id], map: state.map }).undo();
      state.total = count(state.map, state.set);
      // @ts-expect-error A key is still checked inside a draft.
      state.map = state.map.set('1', todo);
    },
    replaced: (state, { payload }: PayloadAction<SortedMap<number, Todo>>) => ({
      ...state,
      map: payload,
    }),
    assigned(
      state,
      { payload }: PayloadAction<{ map: SortedMap<number, Todo>; set: SortedSet<Todo> }>,
    ) {
      state.map = payload.map;
      state.set = payload.set;
    },
  },
});

const whole = createReducer(SortedMap.empty<number, Todo>(), (builder) =>
  builder.addCase(board.actions.added, (map, { payload }) => map.set(payload.due, payload)),
);

const adapter = createSortedEntityAdapter({ name: 'todos', sortComparer: byDue });
const books = createSortedEntityAdapter({ selectId: (book: { isbn: number }) => book.isbn });
export const shelf: SortedEntityState<{ isbn: number }, number> = books.addOne(
  books.getInitialState(),
  { isbn: 1 },
);

const todos = createSlice({
  name: 'todos',
  initialState: adapter.getInitialState({ loading: false }),
  reducers: {
    added: adapter.addOne,
    updated: adapter.updateOne,
    removed: adapter.removeMany,
    cleared: adapter.removeAll,
    received(state, action: PayloadAction<Todo[]>) {
      state.loading = false;
      adapter.setAll(state, action);
      adapter.removeOne(state, state.sorted.first()?.id ?? '');
    },
    expired(state, { payload }: PayloadAction<number>) {
      adapter.removeMany(
        state,
        state.sorted.rangeBy((todo) => todo.due, { lt: payload }),
      );
      adapter.removeMany(
        state,
        state.sorted.filter((todo) => todo.tags.length === 0),
      );
      adapter.removeMany(state, { where: { due: payload } });
      adapter.updateMany(
        state,
        state.sorted.toArray(({ id }) => ({ id, changes: { due: 0 } })),
      );
      adapter.upsertMany(state, state.sorted.slice(0, 5).toArray());
      // @ts-expect-error A view must hold the adapter's own entities.
      adapter.removeMany(state, SortedSet.of(1));
    },
  },
  extraReducers: (builder) => builder.addCase(board.actions.added, adapter.upsertOne),
  selectors: { ...adapter.getSelectors() },
});

const undoing = undoable(todos.reducer, { name: 'todos', filter: (action) => action.type !== '' });
const codec = createCodec({ comparators: { byDue, ...adapter.comparators } });
const root = combineReducers({ board: board.reducer, whole, todos: undoing.reducer });

declare const storage: Storage;
export const persisted = persistReducer(
  {
    key: 'app',
    storage,
    transforms: [
      persistTransform(codec, {
        reducer: root,
        only: ['todos'],
        onError: (error, slice) => error.message + slice,
      }),
    ],
  },
  root,
);
export const persistedSize: number = persisted(undefined, { type: '' }).whole.size;

const store = configureStore({
  reducer: root,
  middleware: (getDefault) => getDefault({ serializableCheck }),
  devTools: devTools(codec),
});
store.dispatch(todos.actions.added(blank));
store.dispatch(todos.actions.updated({ id: 'a', changes: { due: 1 } }));
store.dispatch(todos.actions.removed(['a']));
store.dispatch(todos.actions.cleared());
store.dispatch(undoing.actions.undo());
// @ts-expect-error An action creator takes the adapter's own payload.
todos.actions.added({ id: 1 });

const selectors = adapter.getSelectors((state: ReturnType<typeof root>) => state.todos.present);
export const all: Todo[] = selectors.selectAll(store.getState());
export const first: Todo | undefined = selectors.selectSorted(store.getState()).first();
export const dueIds: string[] = selectors
  .selectSorted(store.getState())
  .rangeBy((todo) => todo.due, { gte: 5 })
  .toArray((todo) => todo.id);
// @ts-expect-error A bound has the type of what is selected.
selectors.selectSorted(store.getState()).rangeBy((todo) => todo.due, { gte: '5' });
// @ts-expect-error Ids keep their type.
selectors.selectById(store.getState(), 1);
