import { difference, type Difference, type Tree, type TreeNode } from './changes.js';
import type { Family } from './format.js';
import type { Transaction } from './transaction.js';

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
      (mark, size) => transaction.set(this.#holders, mark, { size, first: version, latest: version }),
    );
  }

  /** The shortest way found to make `tree` from a saved version, if any is no longer than `tree`. */
  derive(tree: Tree): Derivation | undefined {
    const relatives = this.#relatives(tree);
    if (relatives.size > 0) return this.#closest(relatives, tree, tree.size);
    // These may be no relatives at all, so they must be much alike.
    const lookalikes = endKeys(tree).flatMap((key) => this.#byEndKey.get(key) ?? []);
    return this.#closest(new Set(lookalikes), tree, tree.size >> 2);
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

  /**
   * The likeliest bases. An edit copies a path from the root, so the largest shared subtree is held
   * by near versions alone. Where branches take turns to edit one spot they all hold it, and then it
   * is the newest shared node that tells them apart.
   */
  #relatives(tree: Tree): Set<Version> {
    const shared: Holders[] = [];
    this.#survey(tree, (holders) => shared.push(holders));
    if (shared.length === 0) return new Set();
    const largest = shared.reduce((a, b) => (b.size > a.size ? b : a));
    const newest = shared.reduce((a, b) => (b.first.id > a.first.id ? b : a));
    return new Set([largest.latest, largest.first, newest.latest, newest.first]);
  }

  /** Visits the nodes of `tree` that are new, and the topmost ones that are not. */
  #survey(
    { root, lo, hi }: Tree,
    visitKnown: (holders: Holders) => void,
    visitNew?: (mark: object, size: number) => void,
  ): void {
    const visit = (node: TreeNode, start: number): void => {
      const end = start + node.size;
      if (end <= lo || start >= hi) return;
      if (node.isLeaf || (start >= lo && end <= hi)) {
        // A leaf is known by its keys, which it shares with the copies that differ in values alone.
        const mark = node.isLeaf ? node.keys : node;
        const holders = this.#holders.get(mark);
        if (holders) return visitKnown(holders);
        visitNew?.(mark, node.size);
      }
      if (node.isLeaf) return;
      visit(node.left, start);
      visit(node.right, start + node.left.size);
    };
    visit(root, 0);
  }
}

function endKeys({ root }: Tree): unknown[] {
  return root.isLeaf && root.size > 0 ? [root.keys[0], root.keys[root.size - 1]] : [];
}
