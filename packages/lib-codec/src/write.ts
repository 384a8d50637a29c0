import { reasonOf } from '#core/support/show.js';
import { Assembler, type Collection } from './assembler.js';
import { outlineBuiltin } from './builtins.js';
import { outlineBytes, type Binary } from './bytes.js';
import { CollectionWriter } from './collection-writer.js';
import type { Contents, Outline, SavedRecord, Token } from './format.js';
import { outlineHistory } from './histories.js';
import type { History } from './history-index.js';
import { KeyBudget } from './key-budget.js';
import { classNameOf, kindOf } from './kinds.js';
import type { Ledger, Registry } from './ledger.js';
import { scalarToken } from './scalars.js';
import { hasIdentity, type Types } from './types.js';
import { isWide, outlineWide } from './wides.js';

/** From this length a string gets a record, so that the states that repeat it do not. */
const LONG_STRING = 64;
/** How many steps of a long path are shown at each end. */
const PATH_ENDS = 10;
/** A `save` that gives another value of its own type would go on for ever. */
const MAX_TYPED_DEPTH = 10_000;

/** The records of all in `state` that the writer's ledger lacks. Errors call the state `name`. */
export function write(state: unknown, writer: Writer, caller: string, name: string): Contents {
  try {
    const root = writer.save(state);
    return { version: writer.version, root, records: writer.records };
  } catch (cause) {
    const place = name + writer.path();
    throw new TypeError(`${caller}: cannot save ${place}: ${reasonOf(cause)}`, { cause });
  }
}

interface Frame {
  readonly value: unknown;
  readonly outline: Outline;
  /** The index of the part being saved. */
  at: number;
}

/** Saves each object after all that it holds. It keeps its own stack, so state may be of any depth. */
export class Writer {
  readonly records: SavedRecord[] = [];
  /** The oldest that has all of the records. */
  version = 1;
  readonly #types: Types;
  readonly #ledger: Ledger;
  readonly #budget: KeyBudget;
  readonly #collections: CollectionWriter;
  readonly #stack: Frame[] = [];
  /** The values on the stack. */
  readonly #open = new Set<unknown>();
  #typedDepth = 0;

  constructor({ orders, types }: Registry, ledger: Ledger, budget = new KeyBudget()) {
    this.#budget = budget;
    this.#types = types;
    this.#ledger = ledger;
    this.#collections = new CollectionWriter(orders, ledger, new Assembler(orders, this.#budget));
  }

  save(state: unknown): Token {
    this.#visit(state);
    for (let frame; (frame = this.#stack.at(-1));) {
      const { value, outline } = frame;
      if (++frame.at < outline.parts.length) {
        this.#visit(outline.parts[frame.at]);
      } else {
        this.#stack.pop();
        this.#open.delete(value);
        if (outline.isNew) this.version = 2;
        this.#append(value, outline.record(this.#tokenOf, this.#ledger.values.length));
      }
    }
    return this.#tokenOf(state);
  }

  /** The way from the state to the value in hand. */
  path(): string {
    const steps = this.#stack.map(({ outline, at }) => outline.stepTo(at)).filter(Boolean);
    if (steps.length > 2 * PATH_ENDS) steps.splice(PATH_ENDS, steps.length - 2 * PATH_ENDS, '…');
    return steps.join('');
  }

  readonly #tokenOf = (value: unknown): Token => {
    if (!hasRecord(value)) return scalarToken(value);
    const id = this.#ledger.idOf(value);
    if (id !== undefined) return [id];
    // Only a part of a base goes unvisited, and another writer may have given it no record.
    if (typeof value === 'string') return value;
    throw new Error('the journal was told to forget a part of it. Write a whole text.');
  };

  #visit(value: unknown): void {
    // The token is made here only so that an error has its place.
    if (!hasRecord(value)) return void scalarToken(value);
    if (this.#ledger.idOf(value) !== undefined) return;
    if (typeof value === 'string') return this.#append(value, value);
    if (this.#open.has(value)) throw new Error('it is inside itself, in a cycle.');
    this.#stack.push({ value, outline: this.#outline(value), at: -1 });
    this.#open.add(value);
  }

  #append(value: unknown, record: SavedRecord): void {
    this.#ledger.add(value);
    this.records.push(record);
  }

  #counted(typed: Outline): Outline {
    if (++this.#typedDepth > MAX_TYPED_DEPTH) {
      throw new Error(`it is nested in more than ${MAX_TYPED_DEPTH} values of registered types.`);
    }
    return {
      ...typed,
      record: (tokenOf, id) => {
        this.#typedDepth--;
        return typed.record(tokenOf, id);
      },
    };
  }

  #outline(value: unknown): Outline {
    const typed = this.#types.outline(value, this.#budget);
    if (typed) return this.#counted(typed);
    if (typeof value !== 'object') throw new Error(`it is a ${typeof value}.`);
    const object = value as object;
    const kind = kindOf(object);
    switch (kind) {
      case undefined:
        throw new Error(
          `it is an instance of ${classNameOf(object) || 'an unnamed class'}. ` +
            'Use plain data, or pass its type to createCodec({ types }).',
        );
      case 'SortedMap':
      case 'SortedSet':
      case 'SortedMultiset':
        return this.#collections.outline(value as Collection);
      case 'UndoHistory':
        return outlineHistory(value as History, this.#ledger, this.#types);
      case 'Bytes':
        return outlineBytes(classNameOf(object)!, value as Binary);
      default:
        return this.#ledger.isJournal && isWide(kind, object)
          ? outlineWide(kind, object, this.#ledger.wides)
          : outlineBuiltin(kind, object);
    }
  }
}

function hasRecord(value: unknown): boolean {
  return typeof value === 'string' ? value.length >= LONG_STRING : hasIdentity(value);
}
