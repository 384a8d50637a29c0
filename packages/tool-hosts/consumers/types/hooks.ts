import { produce } from 'immer';
import { useReducer } from 'react';
import { SortedMap, SortedSet } from 'sortwood';
import { createCodec } from 'sortwood/codec';
import { undoable, UndoHistory } from 'sortwood/history';
import { create } from 'zustand';
import { createJSONStorage, persist } from 'zustand/middleware';
import { immer } from 'zustand/middleware/immer';

interface Scores {
  scores: SortedMap<string, { readonly points: readonly number[] }>;
  score(name: string, points: number[]): void;
}

export const useScores = create<Scores>()(
  persist(
    immer((set) => ({
      scores: SortedMap.empty(),
      score: (name, points) =>
        set((draft) => {
          draft.scores = draft.scores.set(name, { points });
        }),
    })),
    { name: 'scores', storage: createJSONStorage(() => localStorage, createCodec()) },
  ),
);

export const produced: { tags: SortedSet<string> } = produce(
  { tags: SortedSet.of('a') },
  (draft) => {
    draft.tags = draft.tags.add(draft.tags.higher('') ?? 'b');
  },
);

const tags = undoable(
  (set: SortedSet<string>, action: { type: 'added'; tag: string }) => set.add(action.tag),
  { name: 'tags' },
);

export function useTags(): SortedSet<string> {
  const [history, dispatch] = useReducer(tags.reducer, UndoHistory.of(SortedSet.empty<string>()));
  dispatch({ type: 'added', tag: 'a' });
  dispatch(tags.actions.undo());
  // @ts-expect-error Only the reducer's own actions and the history's are taken.
  dispatch({ type: 'removed' });
  return history.present;
}
