import { expectSame } from '../race/job.js';
import { times } from '../race/random.js';
import type { Key, KeyKind } from './keys.js';
import type { Change, Library, Pair } from './library.js';

/** What a map should hold: the value for each index of a key, or 0 for none. */
export type Model = Int32Array;

/** An index, and the value to write there, or 0 to delete. */
export type Edit = readonly [index: number, value: number];

export function edited(model: Model, edits: Edit[]): Model {
  const next = model.slice();
  for (const [index, value] of edits) next[index] = value;
  return next;
}

/** One library with one kind of key: turns models into its maps, and holds its results to them. */
export class Referee {
  readonly keys: Key[];

  constructor(
    readonly library: Library,
    readonly kind: KeyKind,
    indexes: number,
  ) {
    this.keys = times(indexes, kind.keyAt);
  }

  pairs(edits: Edit[]): Pair[] {
    return edits.map(([index, value]) => [this.keys[index], value]);
  }

  /** By single inserts, which leave a tree as it is in use, and not as tight as a bulk load does. */
  grow(edits: Edit[]): unknown {
    const { library, keys } = this;
    return edits.reduce((map, [i, value]) => library.insert(map, keys[i], value), library.from([]));
  }

  expectKey(key: Key | undefined, index: number): void {
    const isRight = key === this.keys[index] || this.kind.compare(key!, this.keys[index]) === 0;
    expectSame(isRight, true, 'key');
  }

  expectMap(map: unknown, model: Model): void {
    let index = -1;
    const advance = (): void => {
      while (model[++index] === 0);
    };
    this.library.each(map, (key, value) => {
      advance();
      expectSame(value, model[index], 'value');
      this.expectKey(key, index);
    });
    advance();
    expectSame(index, model.length, 'end of the map');
  }

  /** The `edits` are in order, and each changes something in `model`. */
  expectChanges(changes: readonly Change[], model: Model, edits: Edit[]): void {
    expectSame(changes.length, edits.length, 'number of changes');
    edits.forEach(([index, value], i) => {
      this.expectKey(changes[i].key, index);
      expectSame(changes[i].previous ?? 0, model[index], 'previous value');
      expectSame(changes[i].value ?? 0, value, 'new value');
    });
  }
}
