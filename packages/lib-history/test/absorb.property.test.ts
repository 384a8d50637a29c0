import assert from 'node:assert/strict';
import fc from 'fast-check';
import { SortedMap } from 'sortwood';
import { createCodec } from 'sortwood/codec';
import { UndoHistory } from 'sortwood/history';
import { test } from 'vitest';
import { limits } from './calls.js';
import { readAll } from './model.js';

const KEYS = [0, 1, 2];
const codec = createCodec();

/** Each step keeps its own two ends, as arrays with a place for each key. Nothing is put off. */
class Model {
  past = [];
  future = [];
  present = KEYS.map(() => undefined);
  group;

  constructor(limit) {
    this.limit = limit;
  }

  push(state, group) {
    if (group !== undefined && group === this.group) return this.replace(state);
    this.past.push([this.present, state]);
    if (this.past.length > this.limit) this.past.shift();
    Object.assign(this, { present: state, future: [], group });
  }

  replace(state) {
    for (const steps of [this.past, this.future].filter(({ length }) => length > 0)) {
      steps.push([this.#across(steps.pop()), state]);
    }
    this.present = state;
  }

  absorb(state) {
    this.present = state;
  }

  goTo(index) {
    while (index < this.past.length && this.past.length > 0) this.#move(this.past, this.future);
    while (index > this.past.length && this.future.length > 0) this.#move(this.future, this.past);
  }

  #move(from, to) {
    const state = this.#across(from.pop());
    to.push([this.present, state]);
    Object.assign(this, { present: state, group: undefined });
  }

  /** A step is `[far, near]`: its end away from the present, and its end towards it. */
  #across([far, near], from = this.present) {
    return from.map((value, key) => (value === near[key] ? far[key] : value));
  }

  states() {
    const along = (steps, state = this.present) =>
      steps.toReversed().map((step) => (state = this.#across(step, state)));
    return [...along(this.past).reverse(), this.present, ...along(this.future)];
  }
}

const cells = (map) => KEYS.map((key) => map.get(key));
const statesOf = (history) => readAll(history).states.map(cells);

const write = (method, ...groups) =>
  fc.record({
    method: fc.constant(method),
    key: fc.constantFrom(...KEYS),
    value: fc.constantFrom(undefined, 1, 2),
    group: fc.constantFrom(undefined, ...groups),
  });
const scripts = fc.array(
  fc.oneof(
    { weight: 5, arbitrary: write('push', 'g', 'g') },
    { weight: 3, arbitrary: write('absorb') },
    write('replace'),
    {
      weight: 3,
      arbitrary: fc.record({ method: fc.constant('goTo'), by: fc.integer({ min: -3, max: 2 }) }),
    },
    fc.constant({ method: 'reload' }),
  ),
  { maxLength: 30, size: 'max' },
);

function call(history, { method, key, value, group, by }) {
  if (method === 'goTo') return history.goTo(history.index + by);
  if (method === 'reload') return codec.parse(codec.stringify(history));
  return history[method](
    history.present.update(key, () => value),
    { group },
  );
}

const start = (limit) => UndoHistory.of(SortedMap.empty(), { limit });
const check = (...args) => fc.assert(fc.property(...args), { numRuns: 200 });

test('a history that absorbs agrees with a list of steps, and no call changes an earlier one', () => {
  check(limits, scripts, fc.boolean(), (limit, script, readsAsItGoes) => {
    const model = new Model(limit);
    let history = start(limit);
    const versions = [];
    for (const step of script) {
      const { method, key, value, group, by } = step;
      if (method === 'goTo') model.goTo(model.past.length + by);
      else if (method !== 'reload' && model.present[key] !== value) {
        model[method](model.present.with(key, value), group);
      }
      history = call(history, step);
      assert.deepEqual([cells(history.present), history.index], [model.present, model.past.length]);
      if (readsAsItGoes) readAll(history);
      versions.push([history, model.states()]);
    }
    for (const [version, states] of versions) assert.deepEqual(statesOf(version), states);
  });
});

test('no move loses an outside value', () => {
  check(limits, scripts, (limit, script) => {
    let history = start(limit);
    const outside = new Map();
    script.forEach((step, time) => {
      const isOutside = step.method === 'absorb';
      history = call(history, isOutside ? { ...step, value: `outside ${time}` } : step);
      if (isOutside) outside.set(step.key, `outside ${time}`);
      else outside.delete(step.key);
      for (const [key, value] of outside) assert.equal(history.present.get(key), value);
    });
  });
});

test('undoing and then redoing comes back, and at gives what a move would', () => {
  check(limits, scripts, (limit, script) => {
    const history = script.reduce(call, start(limit));
    for (let index = 0; index < history.length; index++) {
      const moved = history.goTo(index);
      assert.deepEqual(cells(moved.goTo(history.index).present), cells(history.present));
      assert.deepEqual(cells(history.at(index)), cells(moved.present));
      assert.equal(history.at(index), history.at(index - history.length));
    }
  });
});
