import { ownWindow } from '#core/window/holder.js';
import { localize } from '#core/order/direction.js';
import type { SortedMapView } from 'sortwood';
import { Assembler, type Changes, type Collection } from './assembler.js';
import type { Family, Fields, Outline, Token } from './format.js';
import { Lineage } from './lineage.js';
import { type Compare, type Orders } from './orders.js';
import { entryStep, itemStep } from './steps.js';

/** Turns the collections and views of one state into records: whole, or as changes from another. */
export class CollectionWriter {
  readonly #orders: Orders;
  readonly #assembler = new Assembler();
  readonly #lineages = new Map<Compare, Partial<Record<Family, Lineage>>>();

  constructor(orders: Orders) {
    this.#orders = orders;
  }

  outline(family: Family, collection: Collection): Outline {
    const compare = localize(collection.compare);
    const order = this.#orders.save(compare);
    const lineage = this.#lineageOf(family, compare);
    // Another copy of the library keeps its nodes to itself, so its collections are saved whole.
    const tree = ownWindow<unknown, unknown>(collection);
    const early = tree && lineage.derive(tree);
    const known = lineage.size;
    const parts = early
      ? [...early.changes.update, ...early.changes.add]
      : entriesOf(family, collection);

    return {
      parts,
      stepTo: family === 'SortedMap' ? (index) => entryStep(parts, index) : itemStep,
      record: (tokenOf, id) => {
        // A relative may have turned up among its own values.
        const derivation = early ?? (tree && lineage.size > known && lineage.derive(tree));
        const loaded = derivation
          ? this.#assembler.changed(derivation.base.loaded, derivation.changes)
          : this.#assembler.whole(family, compare, parts);
        if (tree) lineage.add({ id, tree, loaded });
        const body = derivation
          ? { base: derivation.base.id, ...saveChanges(derivation.changes, tokenOf) }
          : { ...order, entries: parts.map(tokenOf) };
        return [family, body];
      },
    };
  }

  #lineageOf(family: Family, compare: Compare): Lineage {
    const families = this.#lineages.get(compare) ?? {};
    this.#lineages.set(compare, families);
    return (families[family] ??= new Lineage(family));
  }
}

function entriesOf(family: Family, collection: Collection): unknown[] {
  if (family !== 'SortedMap') return [...collection];
  const entries: unknown[] = [];
  (collection as SortedMapView<unknown, unknown>).forEach((value, key) => entries.push(key, value));
  return entries;
}

function saveChanges(changes: Changes, tokenOf: (value: unknown) => Token): Fields {
  const body: Fields = {};
  for (const [name, list] of Object.entries(changes)) {
    if (list.length > 0) body[name] = list.map(tokenOf);
  }
  return body;
}
