import { SortedMap, SortedSet } from 'sortwood';
import { UndoHistory } from 'sortwood/history';
import { OPEN_GROUP, PINS, RESTORE, STEPS, type HistoryParts } from '#core/support/protocol.js';
import { isHistory, isPlain, type Fields, type History } from './shapes.js';

type AnyMap = SortedMap<unknown, unknown>;
type AnySet = SortedSet<unknown>;
type Restore = (parts: HistoryParts<{ steps: unknown; pins: unknown }>) => History;

/** One of the store's values, and its twin. */
export type Pair = readonly [own: unknown, twin: unknown];

/**
 * A tab's store and the log hold equal contents in different trees, since each makes the other's
 * changes for itself. Those trees drift apart, and share nothing once another tab folds the log, so
 * a diff between them costs the size. What a tab writes is therefore a *twin* of its state: the same
 * contents and undo steps, in trees that derive from the log's. A tab that is alone is its own twin.
 */
export class Twins {
  readonly #known = new WeakMap<object, unknown>();

  /**
   * The twin of `value`, which derives from the first of `near`. O(d log n). `logged`, if given,
   * is the log's value with the same contents, whose trees are then used.
   */
  of(value: unknown, near: Pair, logged?: unknown): unknown {
    if (typeof value !== 'object' || value === null || value === logged) return value;
    if (value === near[0]) return near[1];
    if (logged === undefined && near[0] === near[1]) return value;
    const twin = this.#known.get(value) ?? this.#make(value, near, logged);
    if (twin !== value) this.#known.set(value, twin);
    return twin;
  }

  #make(value: object, near: Pair, logged: unknown): unknown {
    if (isPlain(value)) return this.#object(value, near, logged);
    if (isHistory(value)) return this.#history(value, near, logged);
    if (logged !== undefined) return logged;
    const [own, twin] = near;
    if ((own as AnyMap | undefined)?.compare !== (value as AnyMap).compare) return value;
    if ([value, own, twin].every(SortedMap.is)) return this.#map(value as AnyMap, near);
    if ([value, own, twin].every(SortedSet.is)) return this.#set(value as AnySet, near);
    return value;
  }

  #object(value: Fields, [own, twin]: Pair, logged: unknown): unknown {
    const fields = Object.entries(value).map(([name, field]) => {
      const near = [fieldOf(own, name), fieldOf(twin, name)] as const;
      return [name, this.of(field, near, fieldOf(logged, name))] as const;
    });
    const has = (object: unknown): boolean =>
      isPlain(object) && fields.every(([name, field]) => Object.is(fieldOf(object, name), field));
    if (has(logged)) return logged;
    if (has(value)) return value;
    const made = { ...value, ...Object.fromEntries(fields) };
    return Object.setPrototypeOf(made, Object.getPrototypeOf(value));
  }

  #map(value: AnyMap, near: Pair): AnyMap {
    const [own, twin] = near as [AnyMap, AnyMap];
    const builder = twin.toBuilder();
    for (const change of own.diff(value, { sameKey: Object.is })) {
      const { key } = change;
      if (change.type === 'delete') builder.delete(key);
      else builder.set(key, this.of(change.value, [own.get(key), twin.get(key)]));
    }
    return builder.build();
  }

  #set(value: AnySet, near: Pair): AnySet {
    const [own, twin] = near as [AnySet, AnySet];
    const builder = twin.toBuilder();
    for (const { type, key } of own.diff(value, { sameKey: Object.is })) {
      if (type === 'delete') builder.delete(key);
      // An adapter's entity is in its map too, and stays one object.
      else builder.add(this.#known.get(key as object) ?? key);
    }
    return builder.build();
  }

  #history(value: History, [own, twin]: Pair, logged: unknown): History {
    const presents = [presentOf(own), presentOf(twin)] as const;
    const present = this.of(value.present, presents, presentOf(logged));
    // Neighbouring steps differ little, so each is made from the one made before.
    let near: Pair = [value.present, present];
    const stateOf = (state: unknown): unknown => {
      if (Object.is(state, value.present)) return present;
      return this.#known.get(state as object) ?? (near = [state, this.of(state, near)])[1];
    };

    // Inside a collection that came from the log, a twin may have the steps of another tab.
    const hasSteps = isHistory(own) && (own === twin || this.#known.get(own) === twin);
    if (!hasSteps) {
      // In the order of their making, latest first, so that each is one change from the last.
      for (const [key, { state }] of value[STEPS].reversed()) {
        const pin = value[PINS].get(key);
        (pin ? [state, pin.after, pin.before] : [state]).forEach(stateOf);
      }
    }
    const follow = <Part extends typeof STEPS | typeof PINS>(
      part: Part,
      convert: (record: Fields) => unknown,
    ): AnyMap => {
      const to = value[part] as AnyMap;
      const [from, start] = (hasSteps ? [own[part], (twin as History)[part]] : []) as AnyMap[];
      return (from ?? to.clear())
        .diff(to)
        .reduce(
          (map, change) =>
            change.type === 'delete'
              ? map.delete(change.key)
              : map.set(change.key, convert(change.value as Fields)),
          start ?? to.clear(),
        );
    };
    return (UndoHistory as unknown as { [RESTORE]: Restore })[RESTORE]({
      steps: follow(STEPS, ({ state, label }) => ({ state: stateOf(state), label })),
      pins: follow(PINS, ({ before, after }) => ({
        before: stateOf(before),
        after: stateOf(after),
      })),
      index: value.index,
      limit: value.limit,
      group: value[OPEN_GROUP],
    });
  }
}

function fieldOf(value: unknown, name: string): unknown {
  return isPlain(value) && Object.hasOwn(value, name) ? value[name] : undefined;
}

function presentOf(value: unknown): unknown {
  return isHistory(value) ? value.present : undefined;
}
