import { weigh } from '../race/heap.js';
import { expectSame, lazy, timed, type Job, type Jobs } from '../race/job.js';
import { deck, dice, times } from '../race/random.js';
import type { Key, KeyKind } from './keys.js';
import type { Library } from './library.js';
import { edited, Referee, type Edit } from './model.js';

/** About how many keys a batch touches. A small map gets as many different shuffles as that takes. */
const BATCH = 4096;
const RANGE = 10;
const CHANGES = 10;
/** Enough entries and versions that the engine's own allocations are lost in their weight. */
const WEIGHED = { entries: 100_000, versions: 10_000 };
const POINTER_BYTES = 8;

/**
 * The twelve jobs, and the two of memory. The map has the even indexes, which leaves the odd ones
 * for keys that it lacks. Probes are drawn afresh for each batch, or the processor would learn its
 * branches by heart, and are equal to the stored keys without being the same objects.
 */
export function mapJobs(library: Library, kind: KeyKind, size: number): Jobs {
  const { keyAt } = kind;
  const referee = new Referee(library, kind, 2 * size);
  const [below, deal, dealAny] = [dice(), deck(size), deck(2 * size)];
  const copies = Math.ceil(BATCH / size);

  const entryAt = (place: number): Edit => [2 * place, place + 1];
  const shuffled = (): Edit[] => deal(size).map(entryAt);
  const model = edited(new Int32Array(2 * size), times(size, entryAt));
  const map = referee.grow(shuffled());
  // Deletes start from a map of their own, since one peer's can damage the version before.
  const spare = lazy(() => referee.grow(shuffled()));
  const sumFrom = (place: number, count: number): number =>
    (count * place + (count * (count + 1)) / 2) | 0;

  /** Runs of writes, each on the version before, that start from `base` and leave it as it was. */
  function writing(
    editAt: (place: number) => Edit,
    write: Library['insert'],
    base = () => map,
  ): Job {
    const length = Math.min(size / 2, BATCH);
    return timed(() => {
      const start = base();
      const runs = times(Math.ceil(BATCH / length), () => deal(length).map(editAt));
      const inputs = runs.map((edits) => ({
        keys: edits.map(([index]) => keyAt(index)),
        values: edits.map(([, value]) => value),
      }));
      return {
        operations: runs.length * length,
        run: () => inputs.map(({ keys, values }) => writeAll(write, start, keys, values)),
        check(results) {
          results.forEach((result, i) => referee.expectMap(result, edited(model, runs[i])));
          referee.expectMap(start, model);
        },
      };
    });
  }

  function probing<T>(
    offset: number,
    read: (map: unknown, key: Key) => T,
    expect: (found: T, place: number) => void,
  ): Job {
    return timed(() => {
      const places = times(BATCH, () => below(size));
      const probes = places.map((place) => keyAt(2 * place + offset));
      return {
        operations: BATCH,
        run: () => probes.map((key) => read(map, key)),
        check: (found) => places.forEach((place, i) => expect(found[i], place)),
      };
    });
  }

  const range = timed(() => {
    const places = times(BATCH, () => below(size - RANGE));
    const lows = places.map((place) => keyAt(2 * place));
    const highs = places.map((place) => keyAt(2 * (place + RANGE)));
    return {
      operations: BATCH,
      run: () => lows.map((low, i) => library.sumRange(map, low, highs[i])),
      check: (sums) => places.forEach((at, i) => expectSame(sums[i], sumFrom(at, RANGE), 'sum')),
    };
  });

  const walking = (sum: (map: unknown) => number): Job =>
    timed(() => ({
      operations: copies * size,
      run: () => times(copies, () => sum(map)),
      check: (sums) => sums.forEach((found) => expectSame(found, sumFrom(0, size), 'sum')),
    }));

  function loading(draw: () => Edit[], load: Library['from']): Job {
    const inputs = lazy(() => times(size < BATCH ? 4 * copies : 1, () => referee.pairs(draw())));
    return timed(() => {
      const lists = inputs();
      return {
        operations: lists.length * size,
        run: () => lists.map((pairs) => load(pairs)),
        check: (results) => results.forEach((result) => referee.expectMap(result, model)),
      };
    });
  }

  /** Maps of the same size that have half their keys in common with `map`, and no structure. */
  const strangers = lazy(() =>
    times(size < BATCH ? 4 * copies : 1, () => {
      const edits = dealAny(size).map((index): Edit => [index, -1 - index]);
      return { other: referee.grow(edits), both: edited(model, edits) };
    }),
  );

  const union = timed(() => {
    const cases = strangers();
    return {
      operations: cases.length,
      run: () => cases.map(({ other }) => library.union(map, other)),
      check: (results) => results.forEach((result, i) => referee.expectMap(result, cases[i].both)),
    };
  });

  /** Versions that are a few inserts, updates and deletes away from `spare`. */
  const relatives = lazy(() =>
    times(1000, () => {
      const edits = dealAny(CHANGES).map((at): Edit => [at, at % 4 === 0 ? 0 : -1]);
      const other = edits.reduce((version, [index, value]) => {
        const write = value === 0 ? library.delete : index % 2 ? library.insert : library.update;
        return write(version, keyAt(index), value);
      }, spare());
      return { other, edits: edits.sort(([a], [b]) => a - b) };
    }),
  );

  const diff = timed(() => {
    const base = spare();
    const cases = times(copies, () => relatives()[below(relatives().length)]);
    return {
      operations: copies,
      run: () => cases.map(({ other }) => library.diff(base, other)),
      check: (diffs) => diffs.forEach((it, i) => referee.expectChanges(it, model, cases[i].edits)),
    };
  });

  /** The keys are alive before the weighing and the values are small integers: neither counts. */
  function bytesAnEntry(): number {
    const count = Math.ceil(WEIGHED.entries / size);
    const [maps, bytes] = weigh(() => times(count, () => referee.grow(shuffled())));
    maps.forEach((grown) => referee.expectMap(grown, model));
    return (bytes / count - POINTER_BYTES) / size;
  }

  /** What one more version costs when all are kept, each one update after the last. */
  function bytesAVersion(): number {
    const edits = times(WEIGHED.versions, (i): Edit => [2 * below(size), -1 - i]);
    const [versions, bytes] = weigh(() => {
      let version = map;
      return edits.map(
        ([at, value]) => (version = library.update(version, referee.keys[at], value)),
      );
    });
    referee.expectMap(versions[0], edited(model, edits.slice(0, 1)));
    referee.expectMap(versions.at(-1), edited(model, edits));
    return bytes / versions.length - POINTER_BYTES;
  }

  return {
    entry: { unit: 'bytes', once: true, turn: bytesAnEntry },
    version: { unit: 'bytes', once: true, turn: bytesAVersion },
    insert: writing((place) => [2 * place + 1, -1], library.insert),
    update: writing((place) => [2 * place, -1], library.update),
    delete: writing((place) => [2 * place, 0], library.delete, spare),
    get: probing(0, library.get, (value, place) => expectSame(value, place + 1, 'value')),
    floor: probing(1, library.floorKey, (key, place) => referee.expectKey(key, 2 * place)),
    range,
    forEach: walking(library.sumByCallback),
    forOf: walking(library.sumByIterator),
    fromSorted: loading(() => times(size, entryAt), library.fromSorted),
    from: loading(shuffled, library.from),
    union,
    diff,
  };
}

function writeAll(write: Library['insert'], map: unknown, keys: Key[], values: number[]): unknown {
  for (let i = 0; i < keys.length; i++) map = write(map, keys[i], values[i]);
  return map;
}
