import { badArgument, checkOptions } from '#core/support/arguments.js';
import { BRAND, type Brand } from '#core/support/brand.js';
import { contentsOf } from '#core/support/contents.js';
import {
  braces,
  INSPECT,
  unlessCircular,
  type Inspect,
  type InspectOptions,
} from '#core/support/print.js';
import { OPEN_GROUP, STEPS, type OpenGroup } from '#core/support/protocol.js';
import { show } from '#core/support/show.js';
import { SortedMap } from 'sortwood';
import { checkCount, checkWhole } from './numbers.js';
import type { PushOptions, UndoHistory } from './types.js';

interface Step<S> {
  readonly state: S;
  readonly label: string | undefined;
}

/** Keyed by consecutive numbers. The first rises as old steps go, so none is ever renumbered. */
type Steps<S> = SortedMap<number, Step<S>>;

interface Contents<S> {
  states: S[];
  labels: (string | undefined)[];
  index: number;
  limit: number;
}

export function startAt<S>(step: Step<S>, limit: number): UndoHistory<S> {
  return new Timeline(SortedMap.of([0, step]), 0, limit);
}

class Timeline<S> implements UndoHistory<S> {
  readonly #steps: Steps<S>;
  readonly #index: number;
  readonly #limit: number;
  readonly #group: OpenGroup | undefined;
  /** The present's key and step, kept so that reading it takes no search. */
  readonly #key: number;
  readonly #step: Step<S>;
  protected readonly contents: object;

  constructor(steps: Steps<S>, index: number, limit: number, group?: OpenGroup) {
    this.#steps = steps;
    this.#index = index;
    this.#limit = limit;
    this.#group = group;
    [this.#key, this.#step] = steps.at(index)!;
    this.contents = contentsOf(this);
  }

  get present(): S {
    return this.#step.state;
  }

  get index(): number {
    return this.#index;
  }

  get length(): number {
    return this.#steps.size;
  }

  get canUndo(): boolean {
    return this.#index > 0;
  }

  get canRedo(): boolean {
    return this.#index < this.length - 1;
  }

  get limit(): number {
    return this.#limit;
  }

  push(state: S, options: PushOptions = {}): UndoHistory<S> {
    checkOptions(options, ['label', 'group'], 'UndoHistory.push');
    const { label, group: id } = options;
    if (label !== undefined && typeof label !== 'string') {
      throw badArgument('UndoHistory.push', 'label to be a string', label);
    }
    if (Object.is(state, this.present)) return this;
    if (id === undefined) return this.#append({ state, label });

    const open = this.#group && Object.is(this.#group.id, id) ? this.#group : undefined;
    if (!open?.hasStep) {
      const group = { id, label: open ? open.label : label, hasStep: true };
      return this.#append({ state, label: group.label }, group);
    }
    if (this.canUndo && Object.is(state, this.at(this.#index - 1))) {
      return this.#endingAt(this.#steps.delete(this.#key), { ...open, hasStep: false });
    }
    return this.replace(state);
  }

  replace(state: S): UndoHistory<S> {
    if (Object.is(state, this.present)) return this;
    const steps = this.#steps.set(this.#key, { state, label: this.#step.label });
    return new Timeline(steps, this.#index, this.#limit, this.#group);
  }

  undo(steps = 1): UndoHistory<S> {
    checkCount(steps, 'UndoHistory.undo', 'steps');
    return this.goTo(this.#index - steps);
  }

  redo(steps = 1): UndoHistory<S> {
    checkCount(steps, 'UndoHistory.redo', 'steps');
    return this.goTo(this.#index + steps);
  }

  goTo(index: number): UndoHistory<S> {
    checkWhole(index, 'UndoHistory.goTo', 'index');
    const target = Math.min(Math.max(index, 0), this.length - 1);
    return target === this.#index ? this : new Timeline(this.#steps, target, this.#limit);
  }

  at(index: number): S | undefined {
    return this.#steps.at(index)?.[1].state;
  }

  labelAt(index: number): string | undefined {
    return this.#steps.at(index)?.[1].label;
  }

  clear(): UndoHistory<S> {
    return this.length === 1 ? this : startAt(this.#step, this.#limit);
  }

  #append(step: Step<S>, group?: OpenGroup): UndoHistory<S> {
    const kept = this.canRedo ? this.#steps.deleteRange({ gt: this.#key }) : this.#steps;
    const steps = kept.set(this.#key + 1, step);
    return this.#endingAt(this.#index === this.#limit ? steps.pollFirst()[1] : steps, group);
  }

  #endingAt(steps: Steps<S>, group: OpenGroup | undefined): UndoHistory<S> {
    return new Timeline(steps, steps.size - 1, this.#limit, group);
  }

  /** For `serializableCheck`, which knows the steps that it has passed by their shared nodes. */
  get [STEPS](): Steps<S> {
    return this.#steps;
  }

  /** For the codec. */
  get [OPEN_GROUP](): OpenGroup | undefined {
    return this.#group;
  }

  // The rest is for other people's tools.

  get [BRAND](): Brand {
    return 'UndoHistory';
  }

  /** Also keeps Vue from wrapping the value in a proxy, which could not reach private fields. */
  get [Symbol.toStringTag](): string {
    return 'UndoHistory';
  }

  /**
   * valtio wraps whatever is not iterable in a proxy. Jest and zustand compare iterables by their
   * items, so these are all of the contents and not just the states.
   */
  [Symbol.iterator](): Iterator<unknown> {
    return Object.entries(this.toJSON()).values();
  }

  /** Without this, fast-deep-equal would compare `toString()`, which cannot show every difference. */
  valueOf(): this {
    return this;
  }

  toJSON(): Contents<S> {
    const steps = [...this.#steps.values()];
    return {
      states: steps.map((step) => step.state),
      labels: steps.map((step) => step.label),
      index: this.#index,
      limit: this.#limit,
    };
  }

  toString(): string {
    return unlessCircular(this, () => this.#spell(show));
  }

  [INSPECT](depth: number | null, options: InspectOptions = {}, inspect: Inspect = show): string {
    if (depth !== null && depth < 0) return '[UndoHistory]';
    // The lists of states and labels stand for the history itself, so they use up no depth.
    const spell = (value: unknown): string => inspect(value, { ...options, depth });
    return unlessCircular(this, () => this.#spell(spell, options.breakLength));
  }

  #spell(spell: (value: unknown) => string, width?: number): string {
    const { states, labels, index, limit } = this.toJSON();
    const fields = [`index: ${spell(index)}`, `states: ${spell(states)}`];
    if (labels.some((label) => label !== undefined)) fields.push(`labels: ${spell(labels)}`);
    if (limit !== Infinity) fields.push(`limit: ${spell(limit)}`);
    return braces('UndoHistory', this.length, fields, width);
  }
}
