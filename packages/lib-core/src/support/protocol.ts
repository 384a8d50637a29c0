// What the add-ons agree on. The symbols are registered, so any copy of the library can read them.

// A history's whole state is its `STEPS`, `PINS` and `OPEN_GROUP`, with its `index` and `limit`.
// Its versions share the two maps, so `diff` finds what changed between them in O(change).

/**
 * Under this a history has a `SortedMap<number, Step>`, keyed by consecutive whole numbers that may
 * start anywhere. Beyond a pin, a step's state is not what `at` gives: save this one.
 */
export const STEPS: unique symbol = /* @__PURE__ */ Symbol.for('sortwood.steps');

/** A state, and the label of the push that made it. */
export interface Step<S = unknown> {
  readonly state: S;
  readonly label: string | undefined;
}

/**
 * Under this a history has a `SortedMap<number, PinnedStep>`, whose keys are some of those of its
 * `STEPS`, but never the first. It is empty in a history that has absorbed nothing.
 */
export const PINS: unique symbol = /* @__PURE__ */ Symbol.for('sortwood.pins');

/** The own change of a step, once an outside change has altered a state on either side of it. */
export interface PinnedStep<S = unknown> {
  readonly before: S;
  readonly after: S;
}

/**
 * Under this `UndoHistory` has a function from `HistoryParts` to the history that has those very
 * parts, in O(log length). It takes each number to be whole and not negative, and throws an `Error`,
 * worded to follow a colon, if the parts do not fit together.
 */
export const RESTORE: unique symbol = /* @__PURE__ */ Symbol.for('sortwood.restore');

/** `Maps` has the two maps, as `steps` and `pins`: this layer cannot name their type. */
export type HistoryParts<Maps> = Maps & {
  readonly index: number;
  readonly limit: number;
  readonly group: OpenGroup | undefined;
};

/** Under this a history has its `OpenGroup`, if any. */
export const OPEN_GROUP: unique symbol = /* @__PURE__ */ Symbol.for('sortwood.openGroup');

/** The group of the latest push, until something ends it. */
export interface OpenGroup {
  readonly id: unknown;
  readonly label: string | undefined;
  /** Whether the present is this group's step. Not while it is back where it began. */
  readonly hasStep: boolean;
}

/** The field that holds the codec's text inside other JSON. It is part of the saved format. */
export const TEXT_FIELD = '$sortwood';

/** Under this the comparator of an adapter's `byId` has that of its `sorted`, and so marks its state. */
export const ENTITY_ORDER: unique symbol = /* @__PURE__ */ Symbol.for('sortwood.entityOrder');

/** Under this the comparator of an adapter's `byId` has an `Adopt`. */
export const ADOPT: unique symbol = /* @__PURE__ */ Symbol.for('sortwood.adopt');

/**
 * Tells an adapter of a `byId` that was made for it, from `base` or from nothing. `added` has each
 * entity that is new, and may have ids too. Without this its next write would have to find them.
 */
export type Adopt = (
  byId: object,
  base: { readonly size: number } | undefined,
  added: Iterable<unknown>,
) => void;

/** The `Adopt` of `map`, if it is an adapter's `byId`. */
export function adopterOf(map: { readonly compare: object }): Adopt | undefined {
  return (map.compare as { [ADOPT]?: Adopt })[ADOPT];
}

/** Under this a comparator may have another, for loading saved items on which it throws. */
export const FALLBACK_ORDER: unique symbol = /* @__PURE__ */ Symbol.for('sortwood.fallbackOrder');

/** Under this the options of `merge` may have `MergeHints`. */
export const HINTS: unique symbol = /* @__PURE__ */ Symbol.for('sortwood.mergeHints');

export interface MergeHints {
  /** Whether two instances of one class, which has no `equals`, have the same contents. */
  readonly sameInstance?: (a: object, b: object) => boolean;
  /** Whether `theirs` stands for this side, and so gives the result its undo steps and new orders. */
  readonly isSwapped?: boolean;
}

/** Under this what `openSaved` gives has a `SavedSlices`, for the enhancer of that name. */
export const SLICES: unique symbol = /* @__PURE__ */ Symbol.for('sortwood.slices');

export interface SavedSlices {
  /** The state that was last opened, saved or heard. */
  latest(): unknown;
  /** Makes these the slices of any state that lacks them, and so the base of their first merge. */
  addDefaults(slices: Record<string, unknown>): void;
}
