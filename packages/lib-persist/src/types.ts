import type { Codec } from 'sortwood/codec';
import type { MergeOptions } from 'sortwood/merge';

/** The options of `openSaved`. */
export interface SavedOptions<S> {
  /** The state while nothing is stored, and the base of the first merge with another tab. */
  readonly initial?: S;
  /** Needed for custom comparators and types. */
  readonly codec?: Codec;
  /** The version of the state's shape, a whole number. 0 unless given. */
  readonly version?: number;
  /** Brings an older version's state up to `version`. Tabs that open together may each run it. */
  migrate?(state: unknown, fromVersion: number): NoInfer<S> | PromiseLike<NoInfer<S>>;
  /** As in `merge`, where `mine` is this tab. */
  readonly onConflict?: MergeOptions['onConflict'];
  /** Told of each failure after opening. `console.error` unless given. */
  readonly onError?: (error: Error) => void;
}

/** A state that is kept in storage. Its functions need no `this`. */
export interface Saved<S, Opened = S | undefined> {
  /** What was stored when it was opened, or else `initial`. */
  readonly state: Opened;

  /**
   * Has `state` written within moments, or as soon as the page is hidden. Of several calls in that
   * time only the last is written. Never throws. O(1), and O(d log n) to write.
   *
   * @example
   * const saved = await openSaved(indexedDbStorage('seeds'), { initial: SortedSet.of('ash') });
   * saved.save(saved.state.add('oak'));
   * await saved.close();
   */
  readonly save: (state: S) => void;

  /**
   * Resolves once all that was passed to `save` is stored. If it rejects, what was stored stays,
   * and the next `save` or `flush` tries again. O(d log n), or O(n) when it folds the log.
   *
   * @example
   * const saved = await openSaved<number>(indexedDbStorage('count'));
   * saved.save(1);
   * await saved.flush();
   * (await openSaved(indexedDbStorage('count'))).state; // 1
   */
  readonly flush: () => Promise<void>;

  /**
   * Calls `listener` when another tab has saved, and gives a function that ends this. `update` adds
   * that tab's changes to the state that it is given, in O(d log n). Until it is called, saves keep
   * those changes; from then on, save only what derives from its result.
   *
   * @example
   * const saved = await openSaved(indexedDbStorage('tags'), { initial: SortedSet.of('red') });
   * let tags = saved.state;
   * saved.subscribe((update) => (tags = update(tags)));
   */
  readonly subscribe: (listener: (update: (current: S) => S) => void) => () => void;

  /**
   * Flushes, and lets go of the storage and the page even if that rejects. A later `save` is
   * reported to `onError`. O(d log n), or O(n) when it folds the log.
   *
   * @example
   * const saved = await openSaved(indexedDbStorage('notes'));
   * await saved.close();
   */
  readonly close: () => Promise<void>;
}

/** A place for one saved state: a list of texts, and a short text about them called the head. */
export interface SavedStorage {
  /**
   * For `openSaved`. Calls `onChange`, if it can, after another connection writes and after `clear`. O(1).
   *
   * @example
   * indexedDbStorage('notes').connect(() => console.log('changed')).close();
   */
  connect(onChange: () => void): SavedConnection;

  /**
   * Discards all that is stored, readable or not. Tabs that have it open stop saving. O(texts).
   *
   * @example
   * await indexedDbStorage('notes').clear();
   */
  clear(): Promise<void>;
}

/** One tab's use of a storage. */
export interface SavedConnection {
  /**
   * Runs `work` while no other connection does, and resolves once what it wrote is safe. `work`
   * awaits only the log's own promises, so a database transaction can span it. O(1), plus `work`.
   *
   * @example
   * const connection = indexedDbStorage('unused').connect(() => {});
   * await connection.transact(async (log) => log.head); // undefined
   */
  transact<T>(work: (log: SavedLog) => Promise<T>): Promise<T>;

  /**
   * One more text, which `clear` removes too. A page that is being left puts its last write here,
   * so `set` must start at once, and wait for no transaction. Without it that write may be lost.
   */
  readonly note?: {
    readonly get: () => Promise<string | undefined>;
    readonly set: (text: string | undefined) => Promise<void>;
  };

  /**
   * Lets go of all that the connection holds. O(1).
   *
   * @example
   * indexedDbStorage('notes').connect(() => {}).close();
   */
  close(): void;
}

/** What a storage holds, during one transaction. */
export interface SavedLog {
  /** The head that was last written, or `undefined` if nothing is stored. */
  readonly head: string | undefined;

  /**
   * The texts from index `from` on. O(their length).
   *
   * @example
   * const connection = indexedDbStorage('unused').connect(() => {});
   * await connection.transact((log) => log.read(0)); // []
   */
  read(from: number): Promise<readonly string[]>;

  /**
   * Stores a text and the head, both or neither. `index` is the number of texts so far, or 0 for a
   * text that replaces them all. It is called at most once a transaction. O(the text's length).
   *
   * @example
   * const connection = indexedDbStorage('scratch').connect(() => {});
   * await connection.transact((log) => log.write(0, 'text', 'head'));
   */
  write(index: number, text: string, head: string): Promise<void>;
}

/** What `keyValueStorage` needs, as `localStorage` and `AsyncStorage` have it. */
export interface KeyValueStore {
  /** Gives `null` or `undefined` for a key that is not there. */
  readonly getItem: (
    key: string,
  ) => string | null | undefined | PromiseLike<string | null | undefined>;
  /** Stores all of the value or none of it. A promise that it gives is awaited. */
  readonly setItem: (key: string, value: string) => unknown;
  /** A promise that it gives is awaited. */
  readonly removeItem: (key: string) => unknown;
}
