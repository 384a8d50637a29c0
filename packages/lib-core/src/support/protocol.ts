// What the add-ons agree on. The symbols are registered, so any copy of the library can read them.

/** Under this a history has its steps, each `{ state, label }`, in a map that its versions share. */
export const STEPS: unique symbol = /* @__PURE__ */ Symbol.for('sortwood.steps');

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

/** Under this a comparator may have another, for loading saved items on which it throws. */
export const FALLBACK_ORDER: unique symbol = /* @__PURE__ */ Symbol.for('sortwood.fallbackOrder');
