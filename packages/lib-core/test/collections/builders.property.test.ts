import assert from 'node:assert/strict';
import fc from 'fast-check';
import { validate } from 'sortwood/inspect';
import { describe, it } from 'vitest';
import { assertHolds, LEAF_SIZES, MAP, resized, SET } from '../support/families.js';
import { KEY_KINDS } from '../support/keys.js';
import { arbitraries, updated, valueAt, withKeys, without, withRow } from '../support/model.js';

const TROUBLE = new Error('trouble');

function trouble() {
  throw TROUBLE;
}

/** A builder beside its model, and everything it has built so far. */
class Trial {
  model = [];
  /** Runs inside the comparison that is `fuse` comparisons away. */
  hook = undefined;

  constructor(family, leafSize, kind) {
    this.family = family;
    this.kind = kind;
    const compare = kind === KEY_KINDS.objects ? this.hooked(kind.compare) : kind.compare;
    this.versions = [[resized(family.factory.empty({ compare }), leafSize), this.model]];
    this.builder = this.versions[0][0].toBuilder();
  }

  hooked(compare) {
    return (a, b) => {
      const { hook } = this;
      if (hook && this.fuse-- === 0) {
        this.hook = undefined;
        hook();
      }
      return compare(a, b);
    };
  }

  during(fuse, hook, write) {
    Object.assign(this, { fuse, hook });
    try {
      write();
    } catch (error) {
      if (error !== TROUBLE) throw error;
    }
    this.hook = undefined;
  }

  put(row) {
    assert.equal(this.family.put(this.builder, row), this.builder);
    this.model = withRow(this.model, row);
  }

  delete(row) {
    assert.equal(this.builder.delete(row.key), this.builder);
    this.model = without(this.model, row);
  }

  read(row) {
    const isHeld = this.model.some(({ n }) => n === row.n);
    assert.equal(this.builder.has(row.key), isHeld);
    if (this.family === MAP) assert.equal(this.builder.get(row.key), valueAt(this.model, row));
  }

  /** `meanwhile` runs inside the callback. */
  update(row, meanwhile = () => {}) {
    let calls = 0;
    const change = (value) => {
      calls++;
      assert.equal(value, valueAt(this.model, row));
      meanwhile();
      return row.value;
    };
    assert.equal(this.builder.update(row.key, change), this.builder);
    assert.equal(calls, 1);
    this.model = updated(this.model, row);
  }

  build() {
    const built = this.builder.build();
    const [previous, previousModel] = this.versions.at(-1);
    if (this.model === previousModel) assert.equal(built, previous);
    validate(built);
    this.versions.push([built, this.model]);
  }

  /** A row `distance` past the last key. */
  pastEnd(distance, { value }) {
    const n = Math.max((this.model.at(-1)?.n ?? 0) + distance, 0);
    return { n, key: this.kind.keyAt(n, 1), value };
  }
}

const STEPS = {
  put: (t, { row }) => t.put(row),
  delete: (t, { row }) => t.delete(row),
  read: (t, { row }) => t.read(row),
  build: (t) => t.build(),
  putAll(t, { rows }) {
    assert.equal(t.family.putAll(t.builder, rows), t.builder);
    t.model = rows.reduce(withRow, t.model);
  },
  deleteAll(t, { rows }) {
    assert.equal(t.builder.deleteAll(rows.map(SET.item)), t.builder);
    t.model = rows.reduce(without, t.model);
  },
  append: (t, { rows }) => rows.forEach((row) => t.put(t.pastEnd(1, row))),
  putNearEnd: (t, { row, small }) => t.put(t.pastEnd((small % 3) - 1, row)),
  readNearEnd: (t, { row, small }) => t.read(t.pastEnd((small % 3) - 1, row)),
  deleteFromEnd(t, { row, small }) {
    for (let i = 0; i <= small; i++) t.delete(t.pastEnd(0, row));
  },
  clearRarely(t, { small }) {
    if (small > 1) return;
    assert.equal(t.builder.clear(), t.builder);
    if (t.model.length > 0) t.model = [];
  },
  startFromOlderVersion(t, { small }) {
    t.versions.push(t.versions[small % t.versions.length]);
    const [collection, model] = t.versions.at(-1);
    Object.assign(t, { builder: collection.toBuilder(), model });
  },
  throwInIterable(t, { rows }) {
    function* items() {
      yield* rows.map(t.family.item);
      trouble();
    }
    assert.throws(() => t.builder[t.family.methods.putAll](items()), TROUBLE);
    t.model = rows.reduce(withRow, t.model);
  },
  throwInComparatorOfPut: (t, { row, small }) => t.during(small, trouble, () => t.put(row)),
  throwInComparatorOfDelete: (t, { row, small }) => t.during(small, trouble, () => t.delete(row)),
  buildInComparator(t, { row, small }) {
    t.during(
      small,
      () => t.build(),
      () => t.put(row),
    );
  },
};

const MAP_STEPS = {
  ...STEPS,
  update: (t, { row }) => t.update(row),
  updateNearEnd: (t, { row, small }) => t.update(t.pastEnd((small % 3) - 1, row)),
  throwInUpdate: (t, { row }) => assert.throws(() => t.update(row, trouble), TROUBLE),
  anyStepInUpdate(t, step) {
    const row = step.small % 2 ? step.row : t.pastEnd(step.small % 3, step.row);
    if (step.inner === 'startFromOlderVersion') return;
    t.update(row, () => STEPS[step.inner](t, step));
  },
};

describe.each([
  { family: MAP, steps: MAP_STEPS },
  { family: SET, steps: STEPS },
])('the builder of a $family.name', ({ family, steps }) => {
  it.each(LEAF_SIZES)(
    'matches a sorted array and spares what it built, at leaf size %s',
    (size) => {
      const { row, rows, kind } = arbitraries(size, family === MAP);
      const step = fc.record({
        name: fc.constantFrom('build', 'putAll', 'deleteAll', ...Object.keys(steps)),
        inner: fc.constantFrom(...Object.keys(STEPS)),
        small: fc.nat(7),
        row,
        rows,
      });
      const property = fc.property(
        fc.oneof(kind, kind, fc.constant('objects')),
        fc.array(step, { maxLength: 50, size: 'max' }),
        (name, drawn) => {
          const trial = new Trial(family, size, KEY_KINDS[name]);
          // The tree is validated at each build. Building after every step would hide the very thing
          // under test, since a builder edits in place only what it has made since its last build.
          for (const next of [...drawn, { name: 'build', row: { n: 0 }, rows: [] }]) {
            steps[next.name](trial, withKeys(next, trial.kind));
            assert.equal(trial.builder.size, trial.model.length);
            for (const version of trial.versions) assertHolds(family, ...version);
          }
          for (const [collection] of trial.versions) validate(collection);
        },
      );
      fc.assert(property, { numRuns: 50 });
    },
  );
});
