import type {
  Comparer,
  Draft,
  EntityAdapter,
  EntityId,
  EntitySelectors,
  PayloadAction,
  Update,
} from '@reduxjs/toolkit';
import type { Comparator, SortedMap, SortedSet, SortedSetView } from 'sortwood';

/** The same entities twice over. Read either; write only through the adapter. */
export interface SortedEntityState<T, Id extends EntityId> {
  /** Each entity under its id. */
  byId: SortedMap<Id, T>;
  /**
   * The entities in the order of `sortComparer`, then of their ids. Query it with `rangeBy`, as in
   * `sorted.rangeBy((todo) => todo.due, { gte: 5 })`. A bound of `range` is a whole entity whose id
   * breaks ties, so `range` would cut through those that are due at 5.
   *
   * Saved entities that a newer `sortComparer` throws on are in order of id until a migration has
   * mended them all.
   */
  sorted: SortedSet<T>;
}

/** The options of `createEntityAdapter`, and a name. */
export interface SortedEntityAdapterOptions<T, Id extends EntityId> {
  /** Names the adapter in errors and in saved state. `'entities'` unless given. */
  name?: string | undefined;
  /** Finds an entity's id. `entity.id` unless given. */
  selectId?: ((entity: T) => Id) | undefined;
  /** Orders the entities. Without it, or where it ties, they are ordered by id. */
  sortComparer?: Comparer<T> | false | undefined;
}

/** The selectors of `createEntityAdapter`, and `selectSorted`. */
export interface SortedEntitySelectors<T, V, Id extends EntityId> extends EntitySelectors<
  T,
  V,
  Id
> {
  /** The entities that have these ids, in the order asked for. O(m log n). */
  selectByIds: (state: V, ids: readonly Id[]) => T[];
  /** The sorted set itself, for pages and ranges with no array built. O(1). */
  selectSorted: (state: V) => SortedSet<T>;
}

export type SelectorOptions = NonNullable<
  Parameters<EntityAdapter<unknown, EntityId>['getSelectors']>[1]
>;

export type Entities<T, Id extends EntityId> = readonly T[] | Record<Id, T>;

/** Matches the entities whose fields are `===` to all of these. An empty `where` matches none. */
export interface EntityFilter<T> {
  /** The fields to match, and their values. */
  where: Partial<T>;
}

type Writable<T, Id extends EntityId> = SortedEntityState<T, Id> | Draft<SortedEntityState<T, Id>>;

/** `createSlice` tries a reducer with `any` for its state, which must not switch checking off. */
type NotAny<S, T, Id extends EntityId> = 0 extends 1 & S ? SortedEntityState<T, Id> : S;

/** Changes a draft, or gives the next of a plain state. `createSlice` reads the last signature. */
export interface EntityWrite<T, Id extends EntityId, Payload> {
  <S extends Writable<T, Id>>(state: NotAny<S, T, Id>, payload: Payload): S;
  <S extends Writable<T, Id>>(state: NotAny<S, T, Id>, action: PayloadAction<Payload>): S;
}

/** Case reducers and selectors for one kind of entity. In the costs, m counts those passed in. */
export interface SortedEntityAdapter<T, Id extends EntityId> {
  /** The option as given, or a function that reads `entity.id`. */
  selectId: (entity: T) => Id;
  /** The option as given, or `false`. */
  sortComparer: Comparer<T> | false;
  /**
   * The comparators of `sorted` and `byId` under the adapter's name, for `createCodec`.
   *
   * @example
   * const todos = createSortedEntityAdapter({ name: 'todos' });
   * Object.keys(todos.comparators); // ['todos', 'todos/id']
   */
  comparators: Readonly<Record<string, Comparator<never>>>;
  /**
   * A state that holds `entities`, or none. O(m log m).
   *
   * @example
   * createSortedEntityAdapter().getInitialState(undefined, [{ id: 1 }]).byId.size; // 1
   */
  getInitialState(extra?: undefined, entities?: Entities<T, Id>): SortedEntityState<T, Id>;
  /**
   * A state that holds `entities`, or none, and the fields of `extra`. O(m log m).
   *
   * @example
   * createSortedEntityAdapter().getInitialState({ loading: false }).loading; // false
   */
  getInitialState<S extends object>(
    extra: S,
    entities?: Entities<T, Id>,
  ): SortedEntityState<T, Id> & S;
  /**
   * Memoised selectors that take the adapter's own state. They keep no list alive for an old
   * version, unless you pass a `createSelector` that does, as Redux Toolkit's own does. O(1).
   *
   * @example
   * const todos = createSortedEntityAdapter();
   * todos.getSelectors().selectTotal(todos.getInitialState()); // 0
   */
  getSelectors(
    selectState?: undefined,
    options?: SelectorOptions,
  ): SortedEntitySelectors<T, SortedEntityState<T, Id>, Id>;
  /**
   * Memoised selectors that take a larger state, in which `selectState` finds the adapter's. O(1).
   *
   * @example
   * const todos = createSortedEntityAdapter();
   * const root = { todos: todos.getInitialState() };
   * todos.getSelectors((state: typeof root) => state.todos).selectAll(root); // []
   */
  getSelectors<V>(
    selectState: (state: V) => SortedEntityState<T, Id>,
    options?: SelectorOptions,
  ): SortedEntitySelectors<T, V, Id>;
  /**
   * Adds an entity, unless its id is taken. O(log n).
   *
   * @example
   * const todos = createSortedEntityAdapter<{ id: number; text?: string }>();
   * const state = todos.getInitialState({}, [{ id: 1, text: 'a' }]);
   * todos.addOne(state, { id: 2 }).byId.size; // 2
   */
  addOne: EntityWrite<T, Id, T>;
  /**
   * Adds each entity whose id is free; of two with one id, the first. O(m log n).
   *
   * @example
   * const todos = createSortedEntityAdapter<{ id: number; text?: string }>();
   * const state = todos.getInitialState({}, [{ id: 1, text: 'a' }]);
   * todos.addMany(state, [{ id: 1 }, { id: 2 }]).byId.size; // 2
   */
  addMany: EntityWrite<T, Id, Entities<T, Id>>;
  /**
   * Adds an entity, or replaces whole the one with its id. O(log n).
   *
   * @example
   * const todos = createSortedEntityAdapter<{ id: number; text?: string }>();
   * const state = todos.getInitialState({}, [{ id: 1, text: 'a' }]);
   * todos.setOne(state, { id: 1 }).byId.get(1); // { id: 1 }
   */
  setOne: EntityWrite<T, Id, T>;
  /**
   * Adds or replaces each entity; of two with one id, the last. O(m log n).
   *
   * @example
   * const todos = createSortedEntityAdapter<{ id: number; text?: string }>();
   * const state = todos.getInitialState({}, [{ id: 1, text: 'a' }]);
   * todos.setMany(state, [{ id: 1 }, { id: 2 }]).sorted.toArray(); // [{ id: 1 }, { id: 2 }]
   */
  setMany: EntityWrite<T, Id, Entities<T, Id>>;
  /**
   * Replaces all the entities. O(n + m log m).
   *
   * @example
   * const todos = createSortedEntityAdapter<{ id: number; text?: string }>();
   * const state = todos.getInitialState({}, [{ id: 1, text: 'a' }]);
   * todos.setAll(state, [{ id: 2 }]).sorted.toArray(); // [{ id: 2 }]
   */
  setAll: EntityWrite<T, Id, Entities<T, Id>>;
  /**
   * Removes the entity with an id, if there is one. O(log n).
   *
   * @example
   * const todos = createSortedEntityAdapter<{ id: number; text?: string }>();
   * const state = todos.getInitialState({}, [{ id: 1, text: 'a' }]);
   * todos.removeOne(state, 1).byId.size; // 0
   */
  removeOne: EntityWrite<T, Id, Id>;
  /**
   * Removes the entities that have these ids, or are in this view of `sorted`, in O(m log n). Given
   * `{ where }`, it searches them all.
   *
   * @example
   * const todos = createSortedEntityAdapter<{ id: number; text?: string }>();
   * const state = todos.getInitialState({}, [{ id: 1, text: 'a' }]);
   * todos.removeMany(state, { where: { text: 'a' } }).byId.size; // 0
   * todos.removeMany(state, state.sorted.rangeBy((todo) => todo.id, { lt: 5 })).byId.size; // 0
   */
  removeMany: EntityWrite<T, Id, EntityFilter<T> | SortedSetView<T>> &
    EntityWrite<T, Id, readonly Id[]>;
  /**
   * Removes every entity. O(1).
   *
   * @example
   * const todos = createSortedEntityAdapter<{ id: number; text?: string }>();
   * const state = todos.getInitialState({}, [{ id: 1, text: 'a' }]);
   * todos.removeAll(state).byId.size; // 0
   */
  removeAll<S extends Writable<T, Id>>(state: NotAny<S, T, Id>): S;
  /**
   * Merges `changes` into an entity, if there is one. A new id replaces any entity that has it. O(log n).
   *
   * @example
   * const todos = createSortedEntityAdapter<{ id: number; text?: string }>();
   * const state = todos.getInitialState({}, [{ id: 1, text: 'a' }]);
   * todos.updateOne(state, { id: 1, changes: { text: 'b' } }).byId.get(1)?.text; // 'b'
   */
  updateOne: EntityWrite<T, Id, Update<T, Id>>;
  /**
   * Makes each update, those for one id merged into one. O(m log n).
   *
   * @example
   * const todos = createSortedEntityAdapter<{ id: number; text?: string }>();
   * const state = todos.getInitialState({}, [{ id: 1, text: 'a' }]);
   * todos.updateMany(state, [{ id: 1, changes: { id: 2 } }]).byId.get(2)?.text; // 'a'
   */
  updateMany: EntityWrite<T, Id, readonly Update<T, Id>[]>;
  /**
   * Adds an entity, or merges it into the one with its id. O(log n).
   *
   * @example
   * const todos = createSortedEntityAdapter<{ id: number; text?: string }>();
   * const state = todos.getInitialState({}, [{ id: 1, text: 'a' }]);
   * todos.upsertOne(state, { id: 1 }).byId.get(1); // { id: 1, text: 'a' }
   */
  upsertOne: EntityWrite<T, Id, T>;
  /**
   * Adds or merges each entity. O(m log n).
   *
   * @example
   * const todos = createSortedEntityAdapter<{ id: number; text?: string }>();
   * const state = todos.getInitialState({}, [{ id: 1, text: 'a' }]);
   * todos.upsertMany(state, [{ id: 1 }, { id: 2 }]).byId.size; // 2
   */
  upsertMany: EntityWrite<T, Id, Entities<T, Id>>;
}
