import { SortedSet } from 'sortwood';
import { indexedDbStorage, openSaved } from 'sortwood/persist';
import { savedSlices } from 'sortwood/redux';
import { typeOf } from './exactly.js';

interface State {
  tags: SortedSet<string>;
}

export async function open(): Promise<void> {
  const storage = indexedDbStorage('app');
  const initial = { tags: SortedSet.of('red') };

  const saved = await openSaved(storage, {
    initial,
    migrate: async (tags: string[]) => ({ tags: SortedSet.from(tags) }),
  });
  typeOf(saved.state).is<State>();
  typeOf((await openSaved<State>(storage, { initial })).state).is<State>();
  typeOf((await openSaved<State>(storage)).state).is<State | undefined>();
  saved.subscribe((update) => typeOf(update(initial)).is<State>());

  savedSlices(saved, ['tags']);
  savedSlices(await openSaved<State>(storage), ['tags']);
  savedSlices(await openSaved<Partial<State>>(storage, { initial: {} }), ['tags']);
  savedSlices(await openSaved(storage), ['any name']);

  // @ts-expect-error There is no such slice.
  savedSlices(saved, ['tag']);
  // @ts-expect-error It is not the state.
  saved.save({ tags: ['red'] });
  // @ts-expect-error A migration must give the state.
  await openSaved(storage, { initial, migrate: () => 1 });
}
