import { createCodec } from 'sortwood/codec';
import { badArgument, checkFunction, checkOptions } from '#core/support/arguments.js';
import { SLICES, type SavedSlices } from '#core/support/protocol.js';
import { reasonOf } from '#core/support/show.js';
import { isCount } from './head.js';
import { host, watchPage } from './host.js';
import { Log } from './log.js';
import { mergesFor } from './merges.js';
import { deliverNote } from './note.js';
import { Replica } from './replica.js';
import { Saver } from './saver.js';
import type { Saved, SavedOptions, SavedStorage } from './types.js';

const OPTIONS = ['initial', 'codec', 'version', 'migrate', 'onConflict', 'onError'];

/**
 * Loads the state in `storage`, and gives the means to save it and to follow other tabs. It rejects,
 * and changes nothing, if what is stored is damaged, newer, or cannot be migrated. O(n).
 *
 * @example
 * const storage = indexedDbStorage('trees');
 * const saved = await openSaved(storage, { initial: SortedSet.of('oak') });
 * saved.save(saved.state.add('ash'));
 * await saved.close();
 * (await openSaved(storage)).state; // SortedSet(2) { "ash", "oak" }
 */
export function openSaved<S>(
  storage: SavedStorage,
  options: SavedOptions<S> & { readonly initial: S },
): Promise<Saved<S, S>>;
export function openSaved<S>(storage: SavedStorage, options?: SavedOptions<S>): Promise<Saved<S>>;
export async function openSaved(
  storage: SavedStorage,
  options: SavedOptions<unknown> = {},
): Promise<Saved<unknown>> {
  check(storage, options);
  const { initial, codec = createCodec(), version = 0, migrate, onConflict, onError } = options;

  let wasRung = false;
  let onChange = (): unknown => (wasRung = true);
  const connection = storage.connect(() => onChange());
  const log = new Log(connection, { initial, codec, version, migrate });
  try {
    await deliverNote(connection);
    await log.turn(() => undefined);
  } catch (cause) {
    connection.close();
    throw new Error(`openSaved: cannot open the state. ${reasonOf(cause)}`, { cause });
  }
  log.news = undefined;

  const report = reporter(onError);
  const replica = new Replica(log.state, mergesFor(codec, onConflict));
  const saver = new Saver(log, replica, report);
  onChange = () => saver.read();
  if (wasRung) saver.read();
  const unwatch = watchPage(() => {
    saver.hurry();
    // A page that was frozen has missed its calls.
    saver.read();
  });
  return handle(log.state, saver, replica, report, () => {
    unwatch();
    connection.close();
    onChange = () => {};
  });
}

/** Apart from `openSaved`, so that once it is closed its functions hold on to nothing. */
function handle(
  state: unknown,
  saver: Saver | undefined,
  replica: Replica | undefined,
  report: ((error: Error) => void) | undefined,
  release: (() => void) | undefined,
): Saved<unknown> & { readonly [SLICES]: SavedSlices } {
  let closing: Promise<void> | undefined;
  let lateSave: Error | undefined;
  return {
    state,
    save(next) {
      if (saver) saver.save(next);
      else if (!lateSave) report!((lateSave = new Error('saved.save: it has been closed.')));
    },
    flush: () => saver?.flush() ?? (lateSave ? Promise.reject(lateSave) : closing!),
    subscribe: (listener) => saver?.subscribe(listener) ?? (() => {}),
    close() {
      closing ??= saver!.close().finally(release);
      saver = replica = release = undefined;
      return closing;
    },
    [SLICES]: {
      latest: () => (replica ? replica.latest : state),
      addDefaults: (slices) => replica?.addDefaults(slices),
    },
  };
}

/** An `onError` that throws must not stop the saving. */
function reporter(onError?: (error: Error) => void): (error: Error) => void {
  return (error) => {
    try {
      if (onError) onError(error);
      else host.console.error(error);
    } catch (thrown) {
      host.console.error(thrown);
    }
  };
}

function check(storage: SavedStorage, options: SavedOptions<unknown>): void {
  if (typeof storage?.connect !== 'function') {
    throw badArgument('openSaved', 'a storage, from indexedDbStorage or keyValueStorage', storage);
  }
  checkOptions(options, OPTIONS, 'openSaved');
  const { codec, version = 0, migrate, onConflict = 'mine', onError } = options;
  if (codec !== undefined && typeof codec?.journal !== 'function') {
    throw badArgument('openSaved', 'codec to be a codec, from createCodec', codec);
  }
  if (!isCount(version)) throw badArgument('openSaved', 'version to be 0, 1, 2 or so on', version);
  if (migrate !== undefined) checkFunction(migrate, 'openSaved', 'migrate');
  if (onError !== undefined) checkFunction(onError, 'openSaved', 'onError');
  if (onConflict !== 'mine' && onConflict !== 'theirs' && typeof onConflict !== 'function') {
    throw badArgument('openSaved', 'onConflict to be "mine", "theirs" or a function', onConflict);
  }
}
