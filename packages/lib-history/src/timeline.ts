import { badArgument, checkOptions } from '#core/support/arguments.js';
import { contentsOf } from '#core/support/contents.js';
import { label as labelClass } from '#core/support/label.js';
import {
  braces,
  INSPECT,
  unlessCircular,
  type Inspect,
  type InspectOptions,
} from '#core/support/print.js';
import { OPEN_GROUP, PINS, STEPS, type OpenGroup, type Step } from '#core/support/protocol.js';
import { show } from '#core/support/show.js';
import { absorbed, amended, carried, lineOf, upTo, withoutOldest, type Line } from './line.js';
import { checkCount, checkWhole } from './numbers.js';
import type { PushOptions, UndoHistory } from './types.js';

interface Contents<S> {
  states: S[];
  labels: (string | undefined)[];
  index: number;
  limit: number;
}

/**
 * Each history's line with outside changes carried as far as `at` has looked. No move starts from
 * it. It is no private field, since React Native's Babel preset lets `Object.freeze` reach those.
 */
const seenLines = /* @__PURE__ */ new WeakMap<object, unknown>();

/** Chromium's console goes by a value's public name only if its class is a derived one. */
class Base {}

export class Timeline<S> extends Base implements UndoHistory<S> {
  readonly #line: Line<S>;
  readonly #index: number;
  readonly #limit: number;
  readonly #group: OpenGroup | undefined;
  /** The present's key and step, kept so that reading it takes no search. */
  readonly #key: number;
  readonly #step: Step<S>;
  protected readonly contents: object;

  constructor(line: Line<S>, index: number, limit: number, group?: OpenGroup) {
    super();
    this.#line = line;
    this.#index = index;
    this.#limit = limit;
    this.#group = group;
    [this.#key, this.#step] = line.steps.at(index)!;
    this.contents = contentsOf(this);
  }

  get present(): S {
    return this.#step.state;
  }

  get index(): number {
    return this.#index;
  }

  get length(): number {
    return this.#line.steps.size;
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
      const key = this.#key - 1;
      const line = absorbed(upTo(this.#line, key), key, state);
      return this.#endingAt(line, { ...open, hasStep: false });
    }
    return this.replace(state);
  }

  replace(state: S): UndoHistory<S> {
    if (Object.is(state, this.present)) return this;
    const key = this.#key;
    // A pinned step would take the amendment for an outside change, and leave it in place.
    const line = carried(carried(this.#line, key, key - 1), key, key + 1);
    return new Timeline(amended(line, key, state), this.#index, this.#limit, this.#group);
  }

  absorb(state: S): UndoHistory<S> {
    const line = absorbed(this.#line, this.#key, state);
    return line === this.#line ? this : new Timeline(line, this.#index, this.#limit, this.#group);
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
    if (target === this.#index) return this;
    const line = carried(this.#line, this.#key, this.#key + target - this.#index);
    return new Timeline(line, target, this.#limit);
  }

  at(index: number): S | undefined {
    const entry = this.#line.steps.at(index);
    if (!entry || this.#line.pins.size === 0) return entry?.[1].state;
    const seen = carried((seenLines.get(this) ?? this.#line) as Line<S>, this.#key, entry[0]);
    seenLines.set(this, seen);
    return seen.steps.get(entry[0])!.state;
  }

  labelAt(index: number): string | undefined {
    return this.#line.steps.at(index)?.[1].label;
  }

  clear(): UndoHistory<S> {
    return this.length === 1 ? this : new Timeline(lineOf([this.#step]), 0, this.#limit);
  }

  #append(step: Step<S>, group?: OpenGroup): UndoHistory<S> {
    const { steps, pins } = this.canRedo ? upTo(this.#line, this.#key) : this.#line;
    const line = { steps: steps.set(this.#key + 1, step), pins };
    return this.#endingAt(this.#index === this.#limit ? withoutOldest(line) : line, group);
  }

  #endingAt(line: Line<S>, group: OpenGroup | undefined): UndoHistory<S> {
    return new Timeline(line, line.steps.size - 1, this.#limit, group);
  }

  // For the other add-ons: see `protocol.ts`.

  get [STEPS](): Line<S>['steps'] {
    return this.#line.steps;
  }

  get [PINS](): Line<S>['pins'] {
    return this.#line.pins;
  }

  get [OPEN_GROUP](): OpenGroup | undefined {
    return this.#group;
  }

  // The rest is for other people's tools.

  /**
   * valtio wraps whatever is not iterable in a proxy. Jest and zustand compare iterables by their
   * items, so these are all of the contents and not just the states.
   */
  [Symbol.iterator](): Iterator<unknown> {
    return Object.entries(this.toJSON()).values();
  }

  /** Without this, fast-deep-equal would compare `toString()`, which cannot show every difference. */
  override valueOf(): this {
    return this;
  }

  toJSON(): Contents<S> {
    const steps = [...this.#line.steps.values()];
    return {
      states: steps.map((_, index) => this.at(index)!),
      labels: steps.map((step) => step.label),
      index: this.#index,
      limit: this.#limit,
    };
  }

  override toString(): string {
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

labelClass(Timeline, 'UndoHistory', 'UndoHistory', (history) => history.toJSON());
