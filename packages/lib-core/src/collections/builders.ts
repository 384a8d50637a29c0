import { checkFunction } from '../support/arguments.js';
import { contentsOf } from '../support/contents.js';
import { label } from '../support/label.js';
import { Draft } from '../tree/draft.js';
import type { Node } from '../tree/node.js';
import { valueOf } from '../tree/spot.js';
import type { Entry } from '../types/common.js';
import type { SortedMap, SortedMapBuilder } from '../types/map.js';
import type { SortedSet, SortedSetBuilder } from '../types/set.js';
import { whole, type Window } from '../window/window.js';
import { deleteAll, setAll } from '../window/writes.js';
import { callerOf } from './view.js';

abstract class Builder<K, V, Collection extends Iterable<unknown>> {
  readonly #draft: Draft<K, V>;
  readonly #wrap: (root: Node<K, V>) => Collection;
  /** The latest result and its root, so that a build with nothing new gives the same object. */
  #built: Collection;
  #builtRoot: Node<K, V>;
  protected readonly contents: object = contentsOf(this);

  constructor(
    source: Collection,
    { root, layout }: Window<K, V>,
    kind: new (window: Window<K, V>) => Collection,
  ) {
    this.#draft = new Draft(root, layout);
    this.#wrap = (built) => new kind(whole(built, layout));
    this.#built = source;
    this.#builtRoot = root;
  }

  declare readonly [Symbol.toStringTag]: string;

  /** For other people's tools, as `contents` is. valtio would wrap what is not iterable in a proxy. */
  [Symbol.iterator](): Iterator<unknown> {
    return this.build()[Symbol.iterator]();
  }

  protected get draft(): Draft<K, V> {
    return this.#draft;
  }

  get size(): number {
    return this.#draft.size;
  }

  has(key: unknown): boolean {
    return this.#draft.lookUp(key) !== undefined;
  }

  delete(key: unknown): this {
    this.#draft.delete(key);
    return this;
  }

  deleteAll(keys: Iterable<unknown>): this {
    deleteAll(this.#draft, keys, callerOf(this, 'deleteAll'));
    return this;
  }

  clear(): this {
    this.#draft.clear();
    return this;
  }

  build(): Collection {
    const root = this.#draft.publish();
    if (root !== this.#builtRoot) {
      this.#built = this.#wrap(root);
      this.#builtRoot = root;
    }
    return this.#built;
  }
}

export class MapBuilder<K, V>
  extends Builder<K, V, SortedMap<K, V>>
  implements SortedMapBuilder<K, V>
{
  get(key: unknown): V | undefined {
    const spot = this.draft.lookUp(key);
    return spot && valueOf(spot);
  }

  set(key: K, value: V): this {
    this.draft.set(key, value, 'SortedMapBuilder.set');
    return this;
  }

  update(key: K, change: (value: V | undefined) => V | undefined): this {
    checkFunction(change, 'SortedMapBuilder.update');
    this.draft.update(key, change, 'SortedMapBuilder.update');
    return this;
  }

  setAll(entries: Iterable<Entry<K, V>>): this {
    setAll(this.draft, entries, 'SortedMapBuilder.setAll');
    return this;
  }
}

export class SetBuilder<T>
  extends Builder<T, unknown, SortedSet<T>>
  implements SortedSetBuilder<T>
{
  add(item: T): this {
    this.draft.set(item, item, 'SortedSetBuilder.add');
    return this;
  }

  addAll(items: Iterable<T>): this {
    setAll(this.draft, items, 'SortedSetBuilder.addAll');
    return this;
  }
}

label(MapBuilder, 'SortedMapBuilder');
label(SetBuilder, 'SortedSetBuilder');
