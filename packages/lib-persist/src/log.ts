import type { Codec } from 'sortwood/codec';
import { reasonOf } from '#core/support/show.js';
import { Growth } from './growth.js';
import { checksumOf, headAfter, parseHead, type Head } from './head.js';
import { setNote, store, type Note } from './note.js';
import type { SavedConnection, SavedLog } from './types.js';

type Journal = ReturnType<Codec['journal']>;

export interface LogSettings {
  readonly initial: unknown;
  readonly codec: Codec;
  readonly version: number;
  readonly migrate?: (state: unknown, fromVersion: number) => unknown;
}

/** What has been read, and not yet taken in by the tab. */
export interface News {
  /** The state at the log's end before this. */
  readonly since: unknown;
  /** The state of a write that failed just before, and that the log may have all the same. */
  readonly unsure: { readonly state: unknown } | undefined;
  /** Whether it was read from a whole text, and so shares nothing with `since`. */
  readonly isFresh: boolean;
  /** Not so when the log was read again only to mend the journal. */
  readonly isFromOthers: boolean;
}

/** A state to store, as a change or as a whole text in place of the log. */
export interface Write {
  readonly state: unknown;
  readonly whole: boolean;
}

interface Attempt {
  readonly state: unknown;
  readonly note: Note;
  readonly confirm: () => void;
}

/** One tab's place in the stored log. It reads, checks, migrates and writes texts. */
export class Log {
  /** The state at the log's end. */
  state: unknown;
  news: News | undefined;
  growth = Growth.from(0, undefined);
  /** Why this tab may never write again. */
  refusal: Error | undefined;

  readonly #connection: SavedConnection;
  readonly #settings: LogSettings;
  #head: Head | undefined;
  #headText: string | undefined;
  /** In step with the log. One that has written a text which was not stored is of no more use. */
  #journal: Journal | undefined;
  /** A write that is not known to be stored. Even one that failed may prove to be. */
  #attempt: Attempt | undefined;
  /** That of the attempt, from when it is left until the next turn. */
  #note: Note | undefined;

  constructor(connection: SavedConnection, settings: LogSettings) {
    this.#connection = connection;
    this.#settings = settings;
    this.state = settings.initial;
  }

  get isEmpty(): boolean {
    return !this.#head;
  }

  /** Whether a write has failed, and the storage has not been looked at since. */
  get isInDoubt(): boolean {
    return this.#attempt !== undefined;
  }

  /** Whether a change can be written only after reading the whole log again. */
  get isOutOfStep(): boolean {
    return !this.isEmpty && !this.#journal && !this.#note;
  }

  /**
   * Reads what is new, and then stores what `decide` gives, with no other tab's write in between.
   * With `mend`, it first gets back in step.
   */
  async turn(decide: () => Write | undefined, { mend = false } = {}): Promise<void> {
    const { version } = this.#settings;
    let migrated: (Write & { readonly from: string | undefined }) | undefined;
    for (;;) {
      const isCurrent = await this.#transact(async (stored, note) => {
        if (note && note.after === stored.head) return store(stored, note).then(() => false);
        await this.#catchUp(stored, mend);
        // One that was left meanwhile goes first, in another transaction.
        if (this.#note) return false;
        const isOld = this.#head && this.#head.version < version;
        const write = !isOld ? decide() : migrated?.from === stored.head ? migrated : undefined;
        if (write) await store(stored, this.#prepare(write));
        return !isOld;
      });
      if (isCurrent) return;
      // Outside the transaction, since it may wait for anything.
      if (this.#head && this.#head.version < version) {
        migrated = { from: this.#headText, state: await this.#migrate(), whole: true };
      }
    }
  }

  /** Leaves what `decide` gives in a note, with no waiting, unless the log is in no state for that. */
  leaveNote(decide: () => Write | undefined): void {
    const isReady = !this.isInDoubt && !this.isOutOfStep && !this.news && !this.refusal;
    const write = this.#connection.note && isReady && decide();
    if (write) void setNote(this.#connection, (this.#note = this.#prepare(write)));
  }

  /** Gives `work` the note that this tab has left, if any, and confirms what it wrote. */
  async #transact<T>(work: (stored: SavedLog, note?: Note) => Promise<T>): Promise<T> {
    let note: Note | undefined;
    try {
      const result = await this.#connection.transact((stored) => {
        [note, this.#note] = [this.#note, undefined];
        return work(stored, note);
      });
      if (!this.#note) this.#attempt?.confirm();
      return result;
    } finally {
      if (note) await setNote(this.#connection, undefined);
    }
  }

  async #catchUp(stored: SavedLog, mend: boolean): Promise<void> {
    if (this.#attempt && this.#attempt.note.head === stored.head) this.#attempt.confirm();
    const isFromOthers = stored.head !== this.#headText;
    if (!isFromOthers) this.#attempt = undefined;
    if (!isFromOthers && !(mend && this.isOutOfStep)) return;

    const head = this.#admit(stored.head);
    const known = this.#head;
    const goesOn = known?.folds === head.folds && known.length < head.length;
    const from = goesOn && this.#journal ? known.length : 0;
    const journal = from > 0 ? this.#journal! : this.#settings.codec.journal();
    this.#journal = undefined;
    const texts = await stored.read(from);
    const { state, growth } = this.#read(journal, texts, from, head);

    const { news } = this;
    this.news = {
      ...(news ?? { since: this.state, unsure: this.#attempt }),
      isFresh: news?.isFresh || from === 0,
      isFromOthers: news?.isFromOthers || isFromOthers,
    };
    this.#moveTo(head, stored.head!, journal, state, growth);
  }

  /** The stored head, unless it shows that this tab has no business with the storage. */
  #admit(headText: string | undefined): Head {
    const { version } = this.#settings;
    const head = headText === undefined ? undefined : parseHead(headText);
    if (head && head.version > version) {
      const versions = `version ${head.version}, which is newer than this program's ${version}`;
      throw (this.refusal = new Error(`The stored state has ${versions}.`));
    }
    if (head && head.id === (this.#head ?? head).id) return head;
    throw (this.refusal = new Error('The storage has been cleared since it was opened.'));
  }

  #read(
    journal: Journal,
    texts: readonly string[],
    from: number,
    head: Head,
  ): { state: unknown; growth: Growth } {
    const found = from + texts.length;
    if (found !== head.length) {
      const cause = found < head.length ? 'some are missing' : 'some are not its own';
      throw new Error(
        `The storage is damaged: it has ${found} texts of ${head.length}, so ${cause}.`,
      );
    }
    let { state, growth } = this;
    texts.forEach((text, i) => {
      try {
        state = journal.read(text);
      } catch (cause) {
        const place = `Stored text ${from + i + 1} of ${head.length}`;
        throw new Error(`${place} cannot be read. ${reasonOf(cause)}`, { cause });
      }
      growth = from + i === 0 ? Growth.from(text.length, state) : growth.with(text);
    });
    if (checksumOf(head.version, texts.at(-1)!) === head.checksum) return { state, growth };
    throw new Error(
      'The storage is damaged: its last text does not match the checksum in its head.',
    );
  }

  async #migrate(): Promise<unknown> {
    const { migrate, version } = this.#settings;
    const from = this.#head!.version;
    const step = `from version ${from} to ${version}`;
    if (!migrate) throw new Error(`The stored state needs a migrate option, to get ${step}.`);
    // It may alter what it is given, so nothing more is read on top of that.
    this.#journal = undefined;
    try {
      const state = await migrate(this.state, from);
      if (state !== undefined) return state;
      throw new TypeError('It returned undefined.');
    } catch (cause) {
      throw new Error(`migrate failed ${step}. ${reasonOf(cause)}`, { cause });
    }
  }

  #prepare({ state, whole }: Write): Note {
    const index = whole ? 0 : (this.#head?.length ?? 0);
    const journal = index === 0 ? this.#settings.codec.journal() : this.#journal!;
    const text = journal.write(state);
    if (index > 0) this.#journal = undefined;

    const head = headAfter(this.#head, this.#settings.version, index, text);
    const headText = JSON.stringify(head);
    const growth = index === 0 ? Growth.from(text.length, state) : this.growth.with(text);
    const note = { after: this.#headText, text, head: headText };
    this.#attempt = {
      state,
      note,
      confirm: () => this.#moveTo(head, headText, journal, state, growth),
    };
    return note;
  }

  #moveTo(head: Head, headText: string, journal: Journal, state: unknown, growth: Growth): void {
    this.#head = head;
    this.#headText = headText;
    this.#journal = journal;
    this.#attempt = undefined;
    this.state = state;
    this.growth = growth;
  }
}
