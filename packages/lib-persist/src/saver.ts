import { checkFunction } from '#core/support/arguments.js';
import { reasonOf } from '#core/support/show.js';
import type { Pace } from './growth.js';
import { host } from './host.js';
import type { Log, Write } from './log.js';
import { Queue } from './queue.js';
import type { Replica } from './replica.js';

type Listener = (update: (current: unknown) => unknown) => void;

// In milliseconds. A write is cheap, so it waits only for the rest of a burst of saves.
const DELAY = 25;
const LONGEST_DELAY = 5000;
const REST = 2000;

/** Decides when one tab reads, writes and folds, and tells its subscribers and `onError`. */
export class Saver {
  readonly #log: Log;
  readonly #replica: Replica;
  readonly #onError: (error: Error) => void;
  readonly #queue = new Queue();
  readonly #listeners = new Set<Listener>();
  /** The flush that has yet to start, which serves all who ask before it does. */
  #nextFlush: Promise<void> | undefined;
  #isReadQueued = false;
  #writeTimer: unknown;
  #restTimer: unknown;
  /** It doubles at each failure, or an `onError` that changes the store would make a busy loop. */
  #delay = DELAY;
  #hasSaved = false;
  #hasWritten = false;
  #isClosing = false;

  constructor(log: Log, replica: Replica, onError: (error: Error) => void) {
    this.#log = log;
    this.#replica = replica;
    this.#onError = onError;
  }

  save(state: unknown): void {
    this.#replica.latest = state;
    this.#hasSaved = true;
    if (this.#log.refusal) return;
    this.#writeTimer ??= host.setTimeout(() => {
      this.#writeTimer = undefined;
      this.flush().catch(() => {});
    }, this.#delay);
  }

  flush(): Promise<void> {
    host.clearTimeout(this.#writeTimer);
    this.#writeTimer = undefined;
    return (this.#nextFlush ??= this.#queue.add(async () => {
      this.#nextFlush = undefined;
      const wasRefused = this.#log.refusal;
      try {
        if (!this.#isAhead() && !this.#log.isInDoubt) return await this.#catchUp();
        await this.#store();
        this.#delay = DELAY;
      } catch (cause) {
        this.#delay = Math.min(2 * this.#delay, LONGEST_DELAY);
        const error = this.#failure('save', cause);
        if (!wasRefused) this.#onError(error);
        throw error;
      }
      await this.#foldIfDue('busy');
      this.#foldAtRest();
    }));
  }

  /** For a page that has been hidden, and may be gone before a write gets its turn. */
  hurry(): void {
    try {
      this.#log.leaveNote(() => this.#nextWrite(false));
    } catch {
      // The flush meets the same fault, and reports it.
    }
    this.flush().catch(() => {});
  }

  /** Reads what other tabs have saved. It never writes a change. */
  read(): void {
    if (this.#isReadQueued) return;
    this.#isReadQueued = true;
    void this.#queue.add(() => {
      this.#isReadQueued = false;
      return this.#catchUp();
    });
  }

  subscribe(listener: Listener): () => void {
    checkFunction(listener, 'saved.subscribe', 'the listener');
    const own: Listener = (update) => listener(update);
    if (!this.#isClosing) this.#listeners.add(own);
    void Promise.resolve().then(() => this.#tell([own]));
    return () => void this.#listeners.delete(own);
  }

  async close(): Promise<void> {
    this.#isClosing = true;
    this.#listeners.clear();
    host.clearTimeout(this.#restTimer);
    await this.flush();
    await this.#queue.add(() => this.#foldIfDue('resting'));
  }

  async #catchUp(): Promise<void> {
    if (!this.#isClosing) await this.#inBackground('read', () => undefined);
  }

  #isAhead(): boolean {
    const { news, state, isEmpty } = this.#log;
    return (isEmpty && this.#hasSaved) || this.#replica.isAheadOf(news ? news.since : state);
  }

  #nextWrite(whole: boolean): Write | undefined {
    return this.#isAhead() ? { state: this.#replica.settle(), whole } : undefined;
  }

  async #store(): Promise<void> {
    // After a failure there may be room for a whole text, if the state has shrunk, or for a change.
    const isStored =
      this.#log.isOutOfStep &&
      (await this.#turn(() => this.#nextWrite(true)).then(
        () => true,
        () => false,
      ));
    if (!isStored) await this.#turn(() => this.#nextWrite(false), true);
    this.#hasWritten = true;
  }

  #foldAtRest(): void {
    host.clearTimeout(this.#restTimer);
    if (this.#isClosing || !this.#isFoldDue('resting')) return;
    const fold = (): unknown => this.#queue.add(() => this.#foldIfDue('resting'));
    this.#restTimer = host.setTimeout(fold, REST);
  }

  #isFoldDue(pace: Pace): boolean {
    return this.#hasWritten && this.#log.growth.isFoldDue(this.#log.state, pace);
  }

  async #foldIfDue(pace: Pace): Promise<void> {
    if (!this.#isFoldDue(pace)) return;
    const log = this.#log;
    // Another tab may get there first.
    const fold = (): Write | undefined =>
      this.#isFoldDue(pace) ? { state: log.state, whole: true } : undefined;
    if (!(await this.#inBackground('fold', fold))) log.growth = log.growth.excused(log.state);
  }

  /** A turn that nobody's state depends on. Says whether it succeeded. */
  async #inBackground(verb: Verb, decide: () => Write | undefined): Promise<boolean> {
    if (this.#log.refusal) return false;
    try {
      await this.#turn(decide);
      return true;
    } catch (cause) {
      this.#onError(this.#failure(verb, cause));
      return false;
    }
  }

  async #turn(decide: () => Write | undefined, mend = false): Promise<void> {
    const log = this.#log;
    if (log.refusal) throw log.refusal;
    let isNews = false;
    const takeNews = (): Write | undefined => {
      if (log.news) {
        this.#replica.receive(log.state, log.news);
        isNews = log.news.isFromOthers;
        log.news = undefined;
      }
      return decide();
    };
    try {
      await log.turn(takeNews, { mend });
    } finally {
      if (isNews) this.#tell([...this.#listeners]);
    }
  }

  #tell(listeners: readonly Listener[]): void {
    if (!this.#replica.hasUnheard) return;
    const update = this.#replica.update();
    for (const listener of listeners) {
      try {
        if (this.#listeners.has(listener)) listener(update);
      } catch (cause) {
        this.#onError(this.#failure('read', cause));
      }
    }
  }

  #failure(verb: Verb, cause: unknown): Error {
    const lead = this.#log.refusal ? 'saving has stopped' : FAILURES[verb];
    return new Error(`openSaved: ${lead}. ${reasonOf(cause)}`, { cause });
  }
}

const FAILURES = {
  save: 'the state was not saved',
  read: "another tab's changes were not taken in",
  fold: 'the state is saved, but its log could not be shortened',
};

type Verb = keyof typeof FAILURES;
