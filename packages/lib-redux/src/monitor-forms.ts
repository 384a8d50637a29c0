import { SortedMap, SortedMultiset, SortedSet } from 'sortwood';
import type { Codec } from 'sortwood/codec';
import type { UndoHistory } from 'sortwood/history';
import { isObject } from '#core/support/arguments.js';
import { brandOf } from '#core/support/brand.js';
import { ENTITY_ORDER, TEXT_FIELD } from '#core/support/protocol.js';
import { reasonOf, showBriefly } from '#core/support/show.js';
import { TAG_FIELD, tagFor } from './jsan.js';
import { readLog, TextLog } from './text-log.js';
import { isMap, type Collection } from './verdicts.js';

// What DevTools' monitor is sent: JSON that a person can read, and that can be imported again. A
// value that JSON lacks is `{ [its kind]: what to read, $sortwood: how to import it }`.

type Saved =
  /** The codec's text. */
  | string
  /** The entries are listed, and this is the text of an empty collection of the same kind. */
  | { readonly empty: string }
  /** The same for an adapter's `sorted`, whose entities are those of the `byId` beside it. */
  | { readonly emptySorted: string }
  /** A history's texts, for a journal. */
  | { readonly log: readonly string[] }
  /** Why it cannot be imported. */
  | { readonly unsaved: string };

type Fields = Record<string, unknown>;
type Form = Fields & { readonly [TEXT_FIELD]: Saved };

const FACTORIES = { SortedMap, SortedSet, SortedMultiset };

/** How many entities of an adapter's `sorted` are shown. Its `byId` shows them all. */
const SORTED_SHOWN = 100;

/** Field names that would be misread on the way back. */
const RESERVED = /^\$+sortwood$/;

const CYCLE = { value: '[Circular]', $sortwood: { unsaved: 'It is inside itself, in a cycle.' } };

export class MonitorForms {
  readonly #codec: Codec;
  /** The monitor is sent up to 50 states at once, which share nearly all of their objects. */
  readonly #known = new WeakMap<object, unknown>();
  /** By field name, under which the versions of one history are likely to come. */
  readonly #logs = new Map<string, TextLog>();
  #listings = 0;

  constructor(codec: Codec) {
    this.#codec = codec;
  }

  /** The form of the `value` in a field called `name`: itself, if it is all JSON. Never throws. */
  of(value: unknown, name = ''): unknown {
    if (!isObject(value)) return isJson(value) ? value : (tagFor(value) ?? this.#saved(value));
    const known = this.#known.get(value);
    if (known !== undefined) return known;

    const listings = this.#listings;
    this.#known.set(value, CYCLE);
    let form: unknown;
    try {
      form = this.#made(value, name);
    } catch (cause) {
      form = placeholder(value, cause);
    }
    // What holds a listing is made anew each time, or each version would keep one alive.
    if (this.#listings === listings) this.#known.set(value, form);
    else this.#known.delete(value);
    return form;
  }

  /** The short form of `holder.sorted`, if `holder` is an adapter's state. */
  ofSorted(holder: unknown): object | undefined {
    const { byId, sorted } = isObject(holder) ? (holder as Fields) : ({} as Fields);
    if (!SortedMap.is(byId) || !SortedSet.is(sorted) || sorted.size <= SORTED_SHOWN) {
      return undefined;
    }
    if (Reflect.get(byId.compare, ENTITY_ORDER) !== sorted.compare) return undefined;
    const shown = sorted.slice(0, SORTED_SHOWN).toArray((entity) => this.of(entity));
    return {
      SortedSet: [...shown, `and ${sorted.size - SORTED_SHOWN} more`],
      [TEXT_FIELD]: attempt(() => ({ emptySorted: this.#codec.stringify(sorted.clear()) })),
    };
  }

  /** The value that a parsed `form` stands for, once all inside it have been revived. */
  revive(key: string, form: unknown): unknown {
    const codec = this.#codec;
    if (!isForm(form)) return codec.reviver(key, this.#withSorted(form));
    const saved = form[TEXT_FIELD];
    if (!isObject(saved)) return codec.reviver(key, { [TEXT_FIELD]: saved });
    if ('unsaved' in saved) throw new Error(`devTools: cannot import "${key}". ${saved.unsaved}`);
    if ('log' in saved) return readLog(codec, saved.log);
    if ('emptySorted' in saved) return form;
    return this.#filled(saved.empty, Object.values(form).find(Array.isArray) ?? [], key);
  }

  #withSorted(holder: unknown): unknown {
    const { byId, sorted } = isObject(holder) ? (holder as Fields) : ({} as Fields);
    const saved = isForm(sorted) && sorted[TEXT_FIELD];
    if (!SortedMap.is(byId) || !isObject(saved) || !('emptySorted' in saved)) return holder;
    const entities = byId.toArray((entity) => entity);
    return { ...(holder as Fields), sorted: this.#filled(saved.emptySorted, entities, 'sorted') };
  }

  #filled(emptyText: string, entries: unknown[], key: string): unknown {
    const collection = like(this.#codec.parse(emptyText) as Collection, entries);
    if (collection.size === entries.length) return collection;
    throw new Error(`devTools: cannot import "${key}". Two of its keys now tie.`);
  }

  #made(value: object, name: string): unknown {
    const brand = brandOf(value);
    if (!brand) {
      return isJsonHolder(value) ? this.#copied(value) : (tagFor(value) ?? this.#saved(value));
    }
    this.#listings++;
    return brand === 'UndoHistory'
      ? this.#history(value as UndoHistory<unknown>, name)
      : this.#listed(value as Collection);
  }

  /** Of a history's states only the present is listed, or the cost would multiply by its length. */
  #history(history: UndoHistory<unknown>, name: string): Form {
    const { present, index, length } = history;
    return {
      UndoHistory: { present: this.of(present), index, length },
      [TEXT_FIELD]: attempt(() => {
        const log = this.#logs.get(name) ?? new TextLog(this.#codec);
        this.#logs.set(name, log);
        return { log: log.write(history) };
      }),
    };
  }

  #listed(collection: Collection): Form {
    const entries = isMap(collection)
      ? collection.toArray((value, key) => [this.of(key), this.of(value)])
      : collection.toArray((item) => this.of(item));
    return {
      [brandOf(collection)!]: entries,
      [TEXT_FIELD]: attempt(() => ({ empty: this.#codec.stringify(like(collection, [])) })),
    };
  }

  #copied(value: object): unknown {
    const fields = Object.entries(value);
    const forms = fields.map(
      ([name, child]) => (name === 'sorted' && this.ofSorted(value)) || this.of(child, name),
    );
    if (forms.every((form, index) => form === fields[index][1])) return value;
    return Array.isArray(value)
      ? forms
      : Object.fromEntries(fields.map(([name], index) => [name, forms[index]]));
  }

  #saved(value: unknown): Form {
    return { value: showBriefly(value), [TEXT_FIELD]: attempt(() => this.#codec.stringify(value)) };
  }
}

export function placeholder(value: unknown, cause: unknown): Form {
  return { value: showBriefly(value), [TEXT_FIELD]: { unsaved: reasonOf(cause) } };
}

function attempt(save: () => Saved): Saved {
  try {
    return save();
  } catch (cause) {
    return { unsaved: reasonOf(cause) };
  }
}

function isForm(value: unknown): value is Form {
  return isObject(value) && TEXT_FIELD in value;
}

/** A collection of `entries` with the kind and order of `model`. */
function like(model: Collection, entries: unknown[]): Collection {
  const factory = FACTORIES[brandOf(model)!.replace('View', '') as keyof typeof FACTORIES];
  return (factory as typeof SortedSet).from(entries, { compare: model.compare });
}

function isJson(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  return typeof value === 'string' || typeof value === 'boolean' || value === null;
}

/** Whether JSON keeps all there is to `value` itself: its class, and the names of its children. */
function isJsonHolder(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  const names = Reflect.ownKeys(value);
  if (prototype === Array.prototype) return names.length === (value as unknown[]).length + 1;
  return (
    prototype === Object.prototype &&
    names.every((name) => typeof name === 'string' && name !== TAG_FIELD && !RESERVED.test(name))
  );
}
