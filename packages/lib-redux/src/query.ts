import type { Draft } from '@reduxjs/toolkit';
import { merge } from 'sortwood/merge';
import { badArgument, checkFunction } from '#core/support/arguments.js';
import { brandOf } from '#core/support/brand.js';
import { withoutDrafts } from './drafts.js';

// These types go by shape, as the names that RTK Query exports differ between its versions.

interface QueryApi {
  /** The endpoints of an api that `createApi` made, by name. */
  readonly endpoints: object;
  /** Its thunks, of which `updateQueryData` gives the type of the result. */
  readonly util: { readonly updateQueryData: (...args: never) => unknown };
}

type QueryName<Api extends QueryApi> = {
  [Name in keyof Api['endpoints']]: Api['endpoints'][Name] extends {
    Types: { MutationDefinition: unknown };
  }
    ? never
    : Name;
}[keyof Api['endpoints']];

/** The symbol is `skipToken`. */
type ArgOf<Endpoint> = Endpoint extends { select(arg: infer Arg): unknown }
  ? Exclude<Arg, symbol>
  : never;

type DataOf<Endpoint> = Endpoint extends {
  select(arg: never): (state: never) => { data?: infer Data };
}
  ? Data
  : never;

type Recipe<Data> = (data: Data | Draft<Data>) => Data | Draft<Data> | void;

interface CacheEntry {
  readonly data?: unknown;
  readonly originalArgs?: unknown;
}

interface Patched {
  undo(options?: { readonly ifUnchanged?: boolean }): void;
}

type Thunk<Result> = (dispatch: <R>(thunk: Thunk<R>) => R, getState: () => unknown) => Result;

/** What is called here of an api. */
interface Calls {
  readonly endpoints: Record<string, Endpoint>;
  readonly util: {
    updateQueryData(
      name: string,
      arg: unknown,
      recipe: Recipe<unknown>,
      tags: boolean,
    ): Thunk<Patched>;
    patchQueryData(name: string, arg: unknown, patches: unknown[], tags: boolean): Thunk<void>;
  };
}

interface Endpoint {
  select(arg: unknown): (state: unknown) => CacheEntry;
}

/** An update that has not been undone. */
interface Update {
  readonly endpoint: Endpoint;
  readonly select: (state: unknown) => CacheEntry;
  before: unknown;
  after: unknown;
}

/**
 * A store's updates, in a list that leads only to later ones. Nothing says when an update has
 * succeeded, but this way it is let go with its `undo` and those of the ones before it.
 */
interface Link {
  update?: Update;
  next?: Link;
}

/** The empty link at the end of each store's list, under its `getState`. */
const ends = /* @__PURE__ */ new WeakMap<object, Link>();

/**
 * RTK Query's `api.util.updateQueryData`, with an `undo` that takes back this change alone: each
 * value that a later update or a refetch has changed stays. Updates may be undone in any order, and
 * undoing one never brings back what another, already undone, wrote. O(d log n) for this update and
 * each later one.
 *
 * @example
 * import { configureStore } from '@reduxjs/toolkit';
 * import { createApi } from '@reduxjs/toolkit/query';
 *
 * const api = createApi({
 *   baseQuery: () => ({ data: { ash: 0, oak: 0 } }),
 *   endpoints: (build) => ({ stock: build.query<{ ash: number; oak: number }, void>({ query: () => '' }) }),
 * });
 * const store = configureStore({
 *   reducer: { api: api.reducer },
 *   middleware: (defaults) => defaults().concat(api.middleware),
 * });
 * await store.dispatch(api.endpoints.stock.initiate());
 *
 * const { undo } = store.dispatch(updateQueryData(api, 'stock', undefined, () => ({ ash: 1, oak: 0 })));
 * store.dispatch(updateQueryData(api, 'stock', undefined, (stock) => ({ ...stock, oak: 2 })));
 * undo();
 * api.endpoints.stock.select()(store.getState()).data; // { ash: 0, oak: 2 }
 */
export function updateQueryData<Api extends QueryApi, Name extends QueryName<Api>>(
  api: Api,
  endpointName: Name,
  arg: ArgOf<Api['endpoints'][Name]>,
  recipe: Recipe<DataOf<Api['endpoints'][Name]>>,
  updateProvided?: boolean,
): ReturnType<Api['util']['updateQueryData']>;
export function updateQueryData(
  api: unknown,
  name: string,
  arg: unknown,
  recipe: Recipe<unknown>,
  updateProvided = true,
): Thunk<Patched> {
  const { endpoints, util } = Object(api) as Calls;
  if (!endpoints || !util) throw badArgument('updateQueryData', 'an api from createApi', api);
  if (!Object.hasOwn(endpoints, name)) {
    throw badArgument('updateQueryData', 'the name of one of its endpoints', name);
  }
  checkFunction(recipe, 'updateQueryData', 'the recipe');
  const endpoint = endpoints[name];

  return (dispatch, getState) => {
    const select = endpoint.select(arg);
    let link: Link = {};
    // The update is noted before it is dispatched, since a subscriber may then make another.
    function noting(data: unknown): unknown {
      if (brandOf(data)) {
        throw new TypeError(
          `updateQueryData: RTK Query cannot update a bare ${brandOf(data)}. ` +
            `Have "${name}" give an object that holds it, such as { items }.`,
        );
      }
      const result = recipe(data);
      const after = withoutDrafts(result === undefined ? data : result);
      link = append(getState, { endpoint, select, before: select(getState()).data, after });
      return result;
    }
    const patched = dispatch(util.updateQueryData(name, arg, noting, updateProvided));
    const written = select(getState()).data;

    return {
      ...patched,
      undo(options) {
        const { data } = select(getState());
        if (!link.update || data === undefined) return;
        if (options?.ifUnchanged && !Object.is(data, written)) return;
        const value = takeBack(link.update, link.next, getState());
        link.update = undefined;
        if (Object.is(value, data)) return;
        const patch = { op: 'replace', path: [], value };
        dispatch(util.patchQueryData(name, arg, [patch], updateProvided));
      },
    };
  };
}

function append(store: object, update: Update): Link {
  const link = ends.get(store) ?? {};
  link.update = update;
  ends.set(store, (link.next = {}));
  return link;
}

/**
 * The cached data without an update. The later updates of that data are recorded afresh, as
 * if this one had never been made, or their own `undo` would bring it back.
 */
function takeBack(
  { endpoint, select, before, after }: Update,
  rest: Link | undefined,
  state: unknown,
): unknown {
  const { data, originalArgs } = select(state);
  let [withIt, withoutIt] = [after, before];
  for (; rest; rest = rest.next) {
    const later = rest.update;
    if (later?.endpoint !== endpoint) continue;
    const entry = later.select(state);
    if (!Object.is(entry.data, data) || !Object.is(entry.originalArgs, originalArgs)) continue;
    const start = merge(withIt, later.before, withoutIt);
    withIt = later.after;
    withoutIt = merge(later.before, start, later.after, { onConflict: 'theirs' });
    [later.before, later.after] = [start, withoutIt];
  }
  return merge(withIt, data, withoutIt);
}
