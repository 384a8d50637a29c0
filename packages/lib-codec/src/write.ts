import { reasonOf } from '#core/support/show.js';
import type { UndoHistory } from 'sortwood/history';
import type { Collection } from './assembler.js';
import { outlineBuiltin } from './builtins.js';
import { CollectionWriter } from './collection-writer.js';
import { FORMAT, VERSION, type Outline, type SavedRecord, type Token } from './format.js';
import { outlineHistory } from './histories.js';
import { classNameOf, kindOf } from './kinds.js';
import type { Orders } from './orders.js';
import { scalarToken } from './scalars.js';

/** From this length a string gets a record, so that the states that repeat it do not. */
const LONG_STRING = 64;
/** How many steps of a long path are shown at each end. */
const PATH_ENDS = 10;

/** The text of `state`, which errors call `name`. */
export function write(state: unknown, orders: Orders, caller: string, name: string): string {
  const writer = new Writer(orders);
  let root: Token;
  try {
    root = writer.save(state);
  } catch (cause) {
    const place = name + writer.path();
    throw new TypeError(`${caller}: cannot save ${place}: ${reasonOf(cause)}`, { cause });
  }
  return JSON.stringify({ format: FORMAT, version: VERSION, root, records: writer.records });
}

interface Frame {
  readonly value: object;
  readonly outline: Outline;
  /** The index of the part being saved. */
  at: number;
}

/** Saves each object after all that it holds. It keeps its own stack, so state may be of any depth. */
class Writer {
  readonly records: SavedRecord[] = [];
  /** The index of each value's record, or `undefined` while its parts are being saved. */
  readonly #ids = new Map<unknown, number | undefined>();
  readonly #stack: Frame[] = [];
  readonly #collections: CollectionWriter;

  constructor(orders: Orders) {
    this.#collections = new CollectionWriter(orders);
  }

  save(state: unknown): Token {
    this.#visit(state);
    for (let frame; (frame = this.#stack.at(-1));) {
      const { value, outline } = frame;
      if (++frame.at < outline.parts.length) {
        this.#visit(outline.parts[frame.at]);
      } else {
        this.#stack.pop();
        this.#append(value, outline.record(this.#tokenOf, this.records.length));
      }
    }
    return this.#tokenOf(state);
  }

  /** The way from the state to the value in hand. */
  path(): string {
    const steps = this.#stack.map(({ outline, at }) => outline.stepTo(at));
    if (steps.length > 2 * PATH_ENDS) steps.splice(PATH_ENDS, steps.length - 2 * PATH_ENDS, '…');
    return steps.join('');
  }

  readonly #tokenOf = (value: unknown): Token =>
    hasRecord(value) ? [this.#ids.get(value)!] : scalarToken(value);

  #visit(value: unknown): void {
    if (!hasRecord(value)) {
      // Made here only so that an error has its place.
      scalarToken(value);
    } else if (this.#ids.has(value)) {
      if (this.#ids.get(value) === undefined) throw new Error('it is inside itself, in a cycle.');
    } else if (typeof value === 'string') {
      this.#append(value, value);
    } else {
      this.#stack.push({ value, outline: this.#outline(value), at: -1 });
      this.#ids.set(value, undefined);
    }
  }

  #append(value: unknown, record: SavedRecord): void {
    this.#ids.set(value, this.records.length);
    this.records.push(record);
  }

  #outline(value: object): Outline {
    const kind = kindOf(value);
    switch (kind) {
      case undefined:
        throw new Error(
          `it is an instance of ${classNameOf(value) || 'an unnamed class'}. Use plain data.`,
        );
      case 'SortedMap':
      case 'SortedSet':
      case 'SortedMultiset':
        return this.#collections.outline(kind, value as Collection);
      case 'UndoHistory':
        return outlineHistory(value as UndoHistory<unknown>);
      default:
        return outlineBuiltin(kind, value);
    }
  }
}

function hasRecord(value: unknown): value is object | string {
  if (typeof value === 'string') return value.length >= LONG_STRING;
  return typeof value === 'object' && value !== null;
}
