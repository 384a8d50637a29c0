import type { Collection } from './assembler.js';
import type { Tree, TreeNode } from './changes.js';

/**
 * Cuts collections of one lineage along their subtrees. A subtree is always the same view, and so
 * gets one record: ranges that are far apart but overlap then cost O(log n) each.
 */
export class Pieces {
  readonly #byNode = new WeakMap<TreeNode, Collection>();
  readonly #all = new WeakSet<Collection>();

  has(collection: Collection): boolean {
    return this.#all.has(collection);
  }

  /** Its largest subtrees and the ends of the leaves at its edges, in its own order. */
  split(collection: Collection, { root, lo, hi, size, reversed }: Tree): Collection[] {
    const pieces: Collection[] = [];
    const cut = (start: number, end: number): Collection => {
      const [from, to] = reversed ? [hi - end, hi - start] : [start - lo, end - lo];
      const piece = collection.slice(Math.max(from, 0), to) as Collection;
      this.#all.add(piece);
      return piece;
    };
    const visit = (node: TreeNode, start: number): void => {
      const end = start + node.size;
      if (end <= lo || start >= hi) return;
      if (start >= lo && end <= hi && node.size < size) {
        if (!this.#byNode.has(node)) this.#byNode.set(node, cut(start, end));
        pieces.push(this.#byNode.get(node)!);
      } else if (node.isLeaf) {
        pieces.push(cut(start, end));
      } else {
        visit(node.left, start);
        visit(node.right, start + node.left.size);
      }
    };
    visit(root, 0);
    return reversed ? pieces.reverse() : pieces;
  }
}
