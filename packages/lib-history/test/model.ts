import { expect } from 'vitest';

/** An undo history as two stacks around the present, which is the textbook form. */
export class Model {
  past = [];
  future = [];
  group;

  constructor(state, limit) {
    this.now = { state, label: undefined };
    this.limit = limit;
  }

  push(state, { label, group } = {}) {
    if (Object.is(state, this.now.state)) return;
    if (group === undefined || !Object.is(this.group?.id, group)) {
      this.group = group === undefined ? undefined : { id: group, label };
    }
    if (!this.group?.isStep) {
      this.past.push(this.now);
      if (this.past.length > this.limit) this.past.shift();
      this.future = [];
      this.now = { state, label: this.group ? this.group.label : label };
      if (this.group) this.group.isStep = true;
    } else if (this.past.length > 0 && Object.is(state, this.past.at(-1).state)) {
      this.now = this.past.pop();
      this.group.isStep = false;
    } else {
      this.replace(state);
    }
  }

  replace(state) {
    this.now = { ...this.now, state };
  }

  undo(steps = 1) {
    this.#move(steps, this.past, this.future);
  }

  redo(steps = 1) {
    this.#move(steps, this.future, this.past);
  }

  goTo(index) {
    const ahead = index - this.past.length;
    if (ahead > 0) this.redo(ahead);
    else this.undo(-ahead);
  }

  clear() {
    if (this.past.length + this.future.length > 0) this.group = undefined;
    this.past = [];
    this.future = [];
  }

  #move(steps, from, to) {
    for (; steps > 0 && from.length > 0; steps--) {
      to.push(this.now);
      this.now = from.pop();
      this.group = undefined;
    }
  }

  /** What `readAll` should give. */
  snapshot() {
    const steps = [...this.past, this.now, ...this.future.toReversed()];
    return {
      present: this.now.state,
      states: steps.map((step) => step.state),
      labels: steps.map((step) => step.label),
      index: this.past.length,
      canUndo: this.past.length > 0,
      canRedo: this.future.length > 0,
      limit: this.limit,
    };
  }
}

export function readAll(history) {
  const { present, length, index, canUndo, canRedo, limit } = history;
  const states = Array.from({ length }, (_, i) => history.at(i));
  const labels = Array.from({ length }, (_, i) => history.labelAt(i));
  return { present, states, labels, index, canUndo, canRedo, limit };
}

export function expectUnchanged(versions) {
  expect(versions.map(([history]) => readAll(history))).toEqual(versions.map(([, was]) => was));
}
