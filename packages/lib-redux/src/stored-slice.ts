import type { Codec } from 'sortwood/codec';
import { isObject } from '#core/support/arguments.js';
import { TEXT_FIELD } from '#core/support/protocol.js';
import { isSurelyEdited } from './edited.js';

/** A slice as redux-persist stores it. This is part of the saved format. */
interface Encoded {
  /** The text to load. */
  readonly [TEXT_FIELD]: string;
  /** The state that the store has had since that text failed, unless it is the reducer's own. */
  readonly standIn?: string;
  /** Texts that gave way to another, and are only kept. */
  readonly kept?: readonly string[];
}

/** A text that did not reach the store, and waits for as long as the slice is not edited. */
interface Missed {
  readonly text: string;
  /** What the store got in its place, if that is known. */
  readonly standIn: unknown;
  readonly isInitial: boolean;
  /** What the slice saves as while it has no edits. */
  unedited: string | undefined;
}

/** Equal to no text that a codec writes. */
const NO_TEXT = '';

type Report = (cause: unknown) => void;

export function isEncoded(stored: unknown): stored is Encoded {
  return isObject(stored) && TEXT_FIELD in stored;
}

/** One slice in redux-persist's storage, from one load on. It drops no text that it could not read. */
export class StoredSlice {
  /** What storage should hold. */
  stored: unknown;
  readonly #codec: Codec;
  readonly #initial: () => unknown;
  readonly #kept: Set<string>;
  #missed: Missed | undefined;

  constructor(codec: Codec, stored: unknown, initial: () => unknown) {
    this.stored = stored;
    this.#codec = codec;
    this.#initial = initial;
    this.#kept = new Set(isEncoded(stored) && Array.isArray(stored.kept) ? stored.kept : []);
  }

  /** Whether it holds a text that the store's state would not give again. */
  get hasSpareText(): boolean {
    return this.#missed !== undefined || this.#kept.size > 0;
  }

  load(report: Report): unknown {
    if (!isEncoded(this.stored)) return this.stored;
    const { [TEXT_FIELD]: text, standIn } = this.stored;
    try {
      const state = this.#codec.parse(text);
      if (standIn !== undefined) this.#kept.add(standIn);
      return state;
    } catch (cause) {
      report(cause);
    }
    const state = standIn === undefined ? undefined : orNothing(() => this.#codec.parse(standIn));
    if (state === undefined) return this.miss();
    this.#missed = { text, standIn: state, isInitial: false, unedited: standIn };
    return state;
  }

  /** Notes that the store starts from the slice's initial state, which it gives if it is known. */
  miss(): unknown {
    const { [TEXT_FIELD]: text, standIn } = this.stored as Encoded;
    if (standIn !== undefined) this.#kept.add(standIn);
    const initial = this.#initial();
    const isInitial = initial !== undefined;
    const unedited = isInitial ? orNothing(() => this.#codec.stringify(initial)) : undefined;
    this.#missed = { text, standIn: initial, isInitial, unedited };
    return initial;
  }

  /** `state` is what the transforms before ours have left of `original`, the slice in the store. */
  save(state: unknown, original: unknown, report: Report): void {
    let text: string;
    try {
      text = this.#codec.stringify(state);
    } catch (cause) {
      return report(cause);
    }
    const missed = this.#missed;
    const kept = [...this.#kept];
    let texts: Encoded = { [TEXT_FIELD]: text };
    if (missed) {
      if (missed.standIn === undefined) {
        // With nothing better to go by, the first state that comes is taken to have no edits.
        missed.unedited ??= isSurelyEdited(state) ? NO_TEXT : text;
      } else if (missed.standIn === original) missed.unedited = text;

      if (text !== missed.unedited) kept.push(missed.text);
      else texts = { [TEXT_FIELD]: missed.text, ...(!missed.isInitial && { standIn: text }) };
    }
    this.stored = kept.length > 0 ? { ...texts, kept } : texts;
  }
}

function orNothing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
