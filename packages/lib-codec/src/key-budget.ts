import { DEEPEST } from '#core/order/natural.js';

const ALLOWANCE = 10_000_000;
/** What each key, and each item of an array in one, adds to the allowance by being in the text. */
const CREDIT = 100;
/** About as many as take the time of one comparison. */
const CHARACTERS_A_VALUE = 1_000;
/** How many times a key counts when it is sorted again. */
const SORTING = 4;
/** An object with no more fields is as quickly checked again as remembered. */
const WIDE = 16;

interface Extent {
  /** How many values it holds with every shared array spelled out, itself included. */
  readonly size: number;
  readonly depth: number;
}

/**
 * Keeps the work of ordering keys in step with the text. Loading shares a repeated array, but a
 * comparison walks it each time: fifty short records could make a key of 2⁵⁰ values.
 */
export class KeyBudget {
  /** How many more values the keys may have. */
  left: number;
  readonly #arrays = new Map<unknown[], Extent>();
  readonly #wideObjects = new Set<object>();

  constructor(left = ALLOWANCE) {
    this.left = left;
  }

  /** Call this before `key` meets a comparator. */
  admit(key: unknown): void {
    this.spend(this.#sizeOf(key) - CREDIT);
    const hasFields = typeof key === 'object' && !Array.isArray(key) && !ArrayBuffer.isView(key);
    if (key && hasFields) this.#checkFields(key);
  }

  /** Call this before keys that the text does not list again are sorted again. */
  rework(keys: Iterable<unknown>): void {
    for (const key of keys) this.spend(SORTING * this.#sizeOf(key));
  }

  spend(values: number): void {
    this.left -= values;
    this.#afford(0);
  }

  #afford(values: number): void {
    if (values <= this.left) return;
    throw new Error(`the keys expand past the limit of ${ALLOWANCE} values beyond those saved.`);
  }

  /** A comparator may read any field but reads few, so each must be affordable and none is paid for. */
  #checkFields(key: object): void {
    if (this.#wideObjects.has(key)) return;
    const fields = Object.values(key);
    if (fields.length > WIDE) this.#wideObjects.add(key);
    for (const field of fields) this.#afford(this.#sizeOf(field));
  }

  #sizeOf(value: unknown): number {
    if (typeof value === 'string') return 1 + Math.floor(value.length / CHARACTERS_A_VALUE);
    return Array.isArray(value) ? this.#measure(value, 0).size : 1;
  }

  /** `above` is how many arrays `value` is inside. */
  #measure(value: unknown, above: number): Extent {
    if (!Array.isArray(value)) return { size: this.#sizeOf(value), depth: 0 };
    const known = this.#arrays.get(value);
    if (above + (known?.depth ?? 1) > DEEPEST) {
      throw new Error(`a key has arrays nested past the limit of ${DEEPEST} levels.`);
    }
    if (known) return known;

    const items = Object.values(value);
    const holes = Math.max(value.length - items.length, 0);
    const extent = { size: 1 + holes, depth: 1 };
    for (const item of items) {
      const { size, depth } = this.#measure(item, above + 1);
      extent.size += size;
      extent.depth = Math.max(extent.depth, depth + 1);
    }
    this.left += CREDIT * items.length;
    this.#arrays.set(value, extent);
    return extent;
  }
}
