import type { Transaction } from './transaction.js';
import { hasIdentity } from './types.js';

export type WideKind = 'Array' | 'Set' | 'Map' | 'Object' | 'NullObject';

/** A built-in container with many members. */
export interface Wide {
  readonly kind: WideKind;
  /** Its items, or its keys and values in turn. Listed on demand, as a list would double its memory. */
  parts(): unknown[];
  /** About how many words of memory it takes. */
  readonly weight: number;
}

interface Saved extends Wide {
  readonly id: number;
  /** What it takes of the room. */
  readonly cost: number;
}

/** The room for copies that every journal starts with. */
export const ROOM = 10_000_000;
/** How many copies of itself a container makes room for by being listed in full. */
const COPIES = 16;
/** A copy this light is free: a change to a collection copies as much. */
const FREE = 256;
/** Copies that weigh less than this in all are not worth a search for the unused ones. */
const SLACK = 2_000_000;
/** About the words that a search costs for each record. */
const WORDS_A_RECORD = 4;

/** How many parts in a row make a mark. */
const WINDOW = 16;
/** How far both ends of a list may move, as those of a queue do, for its relative to be found. */
const DRIFT = 256;
const CANDIDATES = 3;

/**
 * The wide containers of a ledger. They have no nodes to share, so relatives are found by samples
 * of their contents. And a short splice makes a whole copy, so copies are rationed.
 */
export class WideIndex {
  readonly #transaction: Transaction;
  readonly #idOf: (value: unknown) => number | undefined;
  readonly #byId = new Map<number, Saved>();
  readonly #byMark = new Map<number, Saved>();
  readonly #weights = { room: ROOM, copies: 0, settled: 0 };

  constructor(transaction: Transaction, idOf: (value: unknown) => number | undefined) {
    this.#transaction = transaction;
    this.#idOf = idOf;
  }

  at(id: unknown): Wide | undefined {
    return this.#byId.get(id as number);
  }

  /** `base` is what it was saved as a splice of, if anything. */
  add(id: number, wide: Wide, base?: Wide): void {
    const saved = { ...wide, id, cost: base ? costOf(wide, base) : 0 };
    const { room, copies } = this.#weights;
    if (base) this.#transaction.assign(this.#weights, 'copies', copies + saved.cost);
    else this.#transaction.assign(this.#weights, 'room', room + COPIES * wide.weight);
    this.#transaction.set(this.#byId, id, saved);
    this.#mark(saved);
  }

  hasRoomFor(wide: Wide, base: Wide): boolean {
    return this.#weights.copies + costOf(wide, base) <= this.#weights.room;
  }

  /** Whether the copies since `settle` outweigh a search through a ledger of so many `records`. */
  isBloated(records: number): boolean {
    const { copies, settled } = this.#weights;
    return copies > 2 * settled + SLACK + WORDS_A_RECORD * records;
  }

  /** Notes that all the copies are in use. */
  settle(): void {
    this.#weights.settled = this.#weights.copies;
  }

  keep(isKept: (id: number) => boolean): void {
    this.#byMark.clear();
    for (const saved of this.#byId.values()) {
      if (isKept(saved.id)) {
        this.#mark(saved);
      } else {
        this.#byId.delete(saved.id);
        this.#weights.copies -= saved.cost;
      }
    }
  }

  /** The likeliest bases for a container that has `parts`: first with its ends in place, then not. */
  *relatives(kind: WideKind, parts: unknown[]): Generator<(Wide & { id: number })[]> {
    yield this.#holders(kind, parts, anchorsOf(parts));
    yield this.#holders(kind, parts, Array(Math.min(parts.length, DRIFT)).keys());
  }

  #holders(kind: WideKind, parts: unknown[], starts: Iterable<number>): Saved[] {
    const votes = new Map<Saved, number>();
    for (const start of starts) {
      const saved = this.#byMark.get(this.#markAt(parts, start));
      if (saved?.kind === kind) votes.set(saved, (votes.get(saved) ?? 0) + 1);
    }
    return [...votes.keys()].sort((a, b) => votes.get(b)! - votes.get(a)!).slice(0, CANDIDATES);
  }

  #mark(saved: Saved): void {
    const parts = saved.parts();
    for (const start of anchorsOf(parts)) {
      this.#transaction.set(this.#byMark, this.#markAt(parts, start), saved);
    }
  }

  #markAt(parts: unknown[], start: number): number {
    let mark = 0;
    for (let i = start; i < start + WINDOW; i++) {
      mark = Math.imul(mark, 0x01000193) ^ this.#hash(parts[i]);
    }
    return mark;
  }

  #hash(part: unknown): number {
    if (hasIdentity(part)) return this.#idOf(part) ?? 0;
    // Spelling out a long one is slow, and a short splice could ask for that many times.
    if (typeof part === 'bigint') return Number(BigInt.asIntN(32, part));
    if (typeof part === 'number') return part ^ ((part % 1) * 2 ** 31);
    const text = String(part);
    let hash = text.length;
    for (let i = Math.max(text.length - WINDOW, 0); i < text.length; i++) {
      hash = Math.imul(hash, 31) + text.charCodeAt(i);
    }
    return hash;
  }
}

function costOf(wide: Wide, base: Wide): number {
  return Math.max(wide.weight, base.weight, FREE) - FREE;
}

/** Where marks are taken: at doubling distances from both ends, so that one edit moves half at most. */
function anchorsOf({ length }: unknown[]): number[] {
  const anchors: number[] = [];
  for (let offset = 0; offset + WINDOW <= length; offset = 2 * offset || WINDOW) {
    anchors.push(offset, length - WINDOW - offset);
  }
  return anchors;
}
