import { configureStore } from '@reduxjs/toolkit';
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query';
import { SortedMap } from 'sortwood';
import { undoable, UndoHistory, type UndoableOptions } from 'sortwood/history';
import { joinMaps, merge, reconcile } from 'sortwood/merge';
import { createSortedEntityAdapter, updateQueryData, type SortedEntityState } from 'sortwood/redux';
import { typeOf } from './exactly.js';

type Post = { id: string; votes: number };
type Posts = SortedEntityState<Post, string>;

declare const posts: Posts;
declare const stored: Posts | undefined;
declare const names: SortedMap<number, string>;
declare const counts: SortedMap<number, number>;

typeOf(merge(posts, posts, posts)).is<Posts>();
typeOf(merge(stored, posts, posts, { onConflict: ({ theirs }) => theirs })).is<Posts>();
typeOf(reconcile(stored, posts)).is<Posts>();
// @ts-expect-error The sides are versions of one state.
merge(names, names, counts);
// @ts-expect-error There is no such side.
merge(names, names, names, { onConflict: 'ours' });

typeOf(joinMaps(names, counts, { left: 'keep', right: 'drop', both: (a, b) => a.repeat(b) })).is<
  SortedMap<number, string>
>();
typeOf(joinMaps(names, counts, { left: 'drop', right: 'keep', both: () => undefined })).is<
  SortedMap<number, number>
>();
typeOf(
  joinMaps(names.reversed(), counts, {
    left: (name, key) => (key > 0 ? name.length : undefined),
    right: (count) => count > 0,
    both: (name, count, key) => [name.length, count, key],
  }),
).is<SortedMap<number, number | boolean | number[]>>();
// @ts-expect-error The keys must be of one type.
joinMaps(names, SortedMap.of(['a', 1]), { left: 'keep', right: 'keep', both: (a) => a });
// @ts-expect-error Each rule is needed.
joinMaps(names, counts, { left: 'keep', both: (a) => a });

typeOf(UndoHistory.of(posts).absorb(posts)).is<UndoHistory<Posts>>();
typeOf(UndoHistory.from({ past: [], present: posts, future: [] })).is<UndoHistory<Posts>>();
// @ts-expect-error An outside change is a state like any other.
UndoHistory.of(posts).absorb(names);

type Up = { type: 'up'; isRemote: boolean };
declare const counter: (count: number | undefined, action: Up) => number;
declare const options: UndoableOptions<Up, 'n'>;
const { reducer } = undoable(counter, {
  name: 'n',
  external: (action) => action.isRemote,
  filter: (_, count, history) => count > history.present,
  groupBy: (_, count) => typeOf(count).is<number>(),
  label: (action, count) => `${action.type} to ${count.toFixed()}`,
});
typeOf(reducer(undefined, { type: 'n/clear' })).is<UndoHistory<number>>();
typeOf(undoable(counter, options).reducer).is<typeof reducer>();

const adapter = createSortedEntityAdapter<Post>();
const api = createApi({
  baseQuery: fetchBaseQuery(),
  endpoints: (build) => ({
    posts: build.query<Posts, number>({ query: String, merge: reconcile }),
    total: build.query<number, void>({ query: () => 'total' }),
    pages: build.infiniteQuery<Posts, string, number>({
      query: () => 'pages',
      infiniteQueryOptions: { initialPageParam: 0, getNextPageParam: () => 1 },
    }),
    add: build.mutation<void, Post>({
      query: () => 'add',
      onQueryStarted(post, { dispatch, queryFulfilled }) {
        const { undo } = dispatch(
          updateQueryData(api, 'posts', 1, (draft) => adapter.addOne(draft, post)),
        );
        queryFulfilled.catch(undo);
      },
    }),
  }),
});
const { dispatch } = configureStore({ reducer: { api: api.reducer } });
export const own = dispatch(api.util.updateQueryData('total', undefined, (total) => total + 1));

typeOf(dispatch(updateQueryData(api, 'total', undefined, (total) => total + 1))).is<typeof own>();
updateQueryData(api, 'posts', 1, (draft) => typeOf(draft.byId.get('a')).is<Post | undefined>());
updateQueryData(api, 'pages', 'all', (draft) => void adapter.removeOne(draft.pages[0], 'a'));
// @ts-expect-error A mutation has no cached data.
updateQueryData(api, 'add', { id: 'a', votes: 0 }, () => {});
// @ts-expect-error The argument is that of the endpoint.
updateQueryData(api, 'posts', 'one', () => {});
// @ts-expect-error So is the data.
updateQueryData(api, 'total', undefined, () => 'none');
