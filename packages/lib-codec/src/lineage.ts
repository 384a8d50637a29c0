import { MAX_JOINED } from './assembler.js';
import { difference, type Difference, type Tree, type TreeNode } from './changes.js';
import type { Family } from './format.js';
import { Pieces } from './pieces.js';
import type { Transaction } from './transaction.js';

/** So many entries take about as much text as a list of pieces does. */
const FEW = 256;
/** How many entries may be repeated for the sake of staying in version 1. */
const REPEATS = 20_000;

/** A collection or view that has been saved. */
export interface Version {
  readonly id: number;
  readonly tree: Tree;
}

export interface Derivation extends Difference {
  readonly base: Version;
}

/** The first and the latest saved version that were seen to hold a node. */
interface Holders {
  /** Of the node. */
  readonly size: number;
  readonly first: Version;
  latest: Version;
}

/**
 * The saved versions of one family and order, indexed by their nodes. Relatives are found by the
 * nodes they share, so it does not matter where in the state they sit or how many others there are.
 */
export class Lineage {
  /** How many versions have been added. */
  size = 0;
  /** How many entries their records have listed that earlier ones already had. */
  repeats = 0;
  readonly pieces = new Pieces();
  readonly #family: Family;
  readonly #transaction: Transaction;
  readonly #holders = new Map<object, Holders>();
  /** A tree of one leaf shares no node once a key comes or goes, but one of its end keys stays. */
  readonly #byEndKey = new Map<unknown, Version>();

  constructor(family: Family, transaction: Transaction) {
    this.#family = family;
    this.#transaction = transaction;
  }

  add(version: Version): void {
    const transaction = this.#transaction;
    this.size++;
    for (const key of endKeys(version.tree)) transaction.set(this.#byEndKey, key, version);
    this.#survey(
      version.tree,
      (holders) => transaction.assign(holders, 'latest', version),
      (mark, { size }) =>
        transaction.set(this.#holders, mark, { size, first: version, latest: version }),
    );
  }

  /**
   * The shortest way found to make `tree` from a saved version, if any is no longer than `tree`.
   * Once such ways have repeated many entries, one that would repeat more gives way to `'pieces'`.
   */
  derive(tree: Tree): Derivation | 'pieces' | undefined {
    const shared: Holders[] = [];
    let unseen = 0;
    this.#survey(
      tree,
      (holders) => shared.push(holders),
      (_, node) => (unseen += node.isLeaf ? node.size : 0),
    );
    if (shared.length === 0) {
      // These may be no relatives at all, so they must be much alike.
      const lookalikes = endKeys(tree).flatMap((key) => this.#byEndKey.get(key) ?? []);
      return this.#closest(new Set(lookalikes), tree, tree.size >> 2);
    }

    const fair = Math.max(unseen, FEW);
    const isWasteful = this.repeats > REPEATS + 2 * tree.size;
    if (isWasteful && tree.size > unseen + FEW && tree.size <= MAX_JOINED) {
      return this.#closest(likeliest(shared), tree, fair) ?? 'pieces';
    }
    const found = this.#closest(likeliest(shared), tree, tree.size);
    const excess = (found?.count ?? tree.size) - fair;
    if (excess > 0)
      this.#transaction.assign<Lineage, 'repeats'>(this, 'repeats', this.repeats + excess);
    return found;
  }

  #closest(bases: Set<Version>, tree: Tree, most: number): Derivation | undefined {
    let best: Derivation | undefined;
    for (const base of bases) {
      try {
        const found = difference(this.#family, base.tree, tree, best ? best.count - 1 : most);
        if (found) best = { ...found, base };
      } catch {
        // Two sound versions may hold keys that do not compare, such as `[1, 2]` and `[1, 'b']`.
      }
      if (best && best.count <= 1) break;
    }
    return best;
  }

  /** Visits the nodes of `tree` that are new, and the topmost ones that are not. */
  #survey(
    { root, lo, hi }: Tree,
    visitKnown: (holders: Holders) => void,
    visitNew: (mark: object, node: TreeNode) => void,
  ): void {
    const visit = (node: TreeNode, start: number): void => {
      const end = start + node.size;
      if (end <= lo || start >= hi) return;
      if (node.isLeaf || (start >= lo && end <= hi)) {
        // A leaf is known by its keys, which it shares with the copies that differ in values alone.
        const mark = node.isLeaf ? node.keys : node;
        const holders = this.#holders.get(mark);
        if (holders) return visitKnown(holders);
        visitNew(mark, node);
      }
      if (node.isLeaf) return;
      visit(node.left, start);
      visit(node.right, start + node.left.size);
    };
    visit(root, 0);
  }
}

/**
 * The likeliest bases. An edit copies a path from the root, so the largest shared subtree is held
 * by near versions alone. Where branches take turns to edit one spot they all hold it, and then it
 * is the newest shared node that tells them apart.
 */
function likeliest(shared: Holders[]): Set<Version> {
  const largest = shared.reduce((a, b) => (b.size > a.size ? b : a));
  const newest = shared.reduce((a, b) => (b.first.id > a.first.id ? b : a));
  return new Set([largest.latest, largest.first, newest.latest, newest.first]);
}

function endKeys({ root }: Tree): unknown[] {
  return root.isLeaf && root.size > 0 ? [root.keys[0], root.keys[root.size - 1]] : [];
}
