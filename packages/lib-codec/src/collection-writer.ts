import { localize } from '#core/order/direction.js';
import { brandOf } from '#core/support/brand.js';
import { ownWindow } from '#core/window/holder.js';
import { entriesOf, familyOf, type Assembler, type Changes, type Collection } from './assembler.js';
import type { Fields, Outline, TokenOf } from './format.js';
import type { Ledger } from './ledger.js';
import type { Orders } from './orders.js';
import { entryStep, itemStep } from './steps.js';

/** Turns the collections and views of one text into records: whole, as changes, or as joins. */
export class CollectionWriter {
  readonly #orders: Orders;
  readonly #ledger: Ledger;
  readonly #assembler: Assembler;

  constructor(orders: Orders, ledger: Ledger, assembler: Assembler) {
    this.#orders = orders;
    this.#ledger = ledger;
    this.#assembler = assembler;
  }

  outline(collection: Collection): Outline {
    const family = familyOf(collection);
    const compare = localize(collection.compare);
    const order = this.#orders.save(compare);
    const lineage = this.#ledger.lineageOf(collection);
    // Another copy of the library keeps its nodes to itself, so its collections are saved whole.
    const tree = ownWindow<unknown, unknown>(collection);
    const plan = tree && (lineage.pieces.has(collection) ? 'pieces' : lineage.derive(tree));
    const pieces = plan === 'pieces' ? lineage.pieces.split(collection, tree!) : [];
    if (pieces.length > 1) return this.#outlineJoin(collection, pieces);
    const early = plan === 'pieces' ? undefined : plan;
    const known = lineage.size;
    const parts = early ? [...early.changes.update, ...early.changes.add] : entriesOf(collection);

    return {
      parts,
      stepTo: family === 'SortedMap' ? (index) => entryStep(parts, index) : itemStep,
      record: (tokenOf, id) => {
        // A relative may have turned up among its own values.
        const derivation = early ?? (tree && lineage.size > known && lineage.derive(tree));
        if (!derivation || derivation === 'pieces') {
          this.#saved(id, collection, this.#assembler.whole(family, compare, parts));
          return [family, { ...order, entries: parts.map(tokenOf) }];
        }
        const { base, changes } = derivation;
        const from = this.#ledger.baseAt(base.id) as Collection;
        this.#saved(id, collection, this.#assembler.changed(from, changes));
        return [family, { base: base.id, ...saveChanges(changes, tokenOf) }];
      },
    };
  }

  #outlineJoin(collection: Collection, pieces: Collection[]): Outline {
    return {
      parts: pieces,
      isNew: true,
      stepTo: () => '',
      record: (_, id) => {
        const join = pieces.map((piece) => this.#ledger.idOf(piece));
        const loaded = join.map((piece) => this.#ledger.baseAt(piece) as Collection);
        this.#saved(id, collection, this.#assembler.joined(loaded));
        return [familyOf(collection), { join }];
      },
    };
  }

  /** A journal makes changes from the collection itself, so that what it reads shares its nodes. */
  #saved(id: number, collection: Collection, rehearsed: Collection): void {
    const isOwnBase = this.#ledger.isJournal && brandOf(collection) === brandOf(rehearsed);
    this.#ledger.relate(id, collection, isOwnBase ? collection : rehearsed);
  }
}

function saveChanges(changes: Changes, tokenOf: TokenOf): Fields {
  const body: Fields = {};
  for (const [name, list] of Object.entries(changes)) {
    if (list.length > 0) body[name] = list.map(tokenOf);
  }
  return body;
}
