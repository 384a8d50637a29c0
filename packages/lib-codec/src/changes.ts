import type { Window } from '#core/window/window.js';
import type { Leaf, Node } from '#core/tree/node.js';
import type { Changes } from './assembler.js';
import type { Family } from './format.js';

export type Tree = Window<unknown, unknown>;
export type TreeNode = Node<unknown, unknown>;

/** The changes between two versions, and how many there are. */
export interface Difference {
  readonly changes: Changes;
  readonly count: number;
}

/**
 * What makes `next` from `base`, or `undefined` as soon as that is over `most` changes. Unlike
 * `diff` it can give up, and it serves multisets. Keys are the same only by `Object.is`, so one
 * that was replaced by a key that ties is deleted and added. Shared subtrees are skipped.
 */
export function difference(
  family: Family,
  base: Tree,
  next: Tree,
  most: number,
): Difference | undefined {
  const isMap = family === 'SortedMap';
  const changes: Changes = { delete: [], update: [], add: [] };
  const old = new Reader(base);
  const now = new Reader(next);
  let deleted = 0;
  for (let count = 0; count <= most;) {
    settle(old, now);
    if (old.isDone && now.isDone) return { changes, count };
    const hasBoth = !old.isDone && !now.isDone;
    if (hasBoth && Object.is(old.key, now.key)) {
      if (isMap && !Object.is(old.value, now.value)) {
        changes.update.push(now.key, now.value);
        count++;
      }
      old.advance();
      now.advance();
      continue;
    }
    // On a tie the old item goes, because a multiset can add only after the items that tie.
    if (hasBoth ? next.compare(old.key, now.key) <= 0 : now.isDone) {
      if (family === 'SortedMultiset') changes.delete.push(old.index - deleted++);
      changes.delete.push(old.key);
      old.advance();
    } else {
      changes.add.push(now.key);
      if (isMap) changes.add.push(now.value);
      now.advance();
    }
    count++;
  }
  return undefined;
}

/** Skips what both have next and share, until each is at an entry or at its end. */
function settle(a: Reader, b: Reader): void {
  for (;;) {
    const ours = a.subtree;
    const theirs = b.subtree;
    if (!ours && !theirs) return;
    if (ours === theirs && a.isWithin(ours!) && b.isWithin(ours!)) {
      a.skip();
      b.skip();
    } else ((ours?.size ?? 0) > (theirs?.size ?? 0) ? a : b).enter();
  }
}

/** Reads a collection or view in its own order, by entries or by whole subtrees. */
class Reader {
  /** Of the next entry. Negative while still before the start of a view. */
  index: number;
  readonly #tree: Tree;
  /** The subtrees still to enter, the nearest last. */
  readonly #pending: TreeNode[];
  #leaf!: Leaf<unknown, unknown>;
  /** How many entries of the leaf are still to come. */
  #unread = 0;

  constructor(tree: Tree) {
    this.#tree = tree;
    this.#pending = [tree.root];
    this.index = tree.reversed ? tree.hi - tree.root.size : 0 - tree.lo;
  }

  get isDone(): boolean {
    return this.index >= this.#tree.size;
  }

  /** What comes next, unless that is an entry or the end. */
  get subtree(): TreeNode | undefined {
    return this.#unread > 0 || this.isDone ? undefined : this.#pending.at(-1);
  }

  get key(): unknown {
    return this.#leaf.keys[this.#slot];
  }

  get value(): unknown {
    return this.#leaf.values[this.#slot];
  }

  get #slot(): number {
    return this.#tree.reversed ? this.#unread - 1 : this.#leaf.size - this.#unread;
  }

  /** Whether the view has all of the next subtree. */
  isWithin(subtree: TreeNode): boolean {
    return this.index >= 0 && this.index + subtree.size <= this.#tree.size;
  }

  advance(): void {
    this.index++;
    this.#unread--;
  }

  skip(): void {
    this.index += this.#pending.pop()!.size;
  }

  enter(): void {
    const node = this.#pending.pop()!;
    if (this.index + node.size <= 0) {
      this.index += node.size;
    } else if (node.isLeaf) {
      this.#leaf = node;
      this.#unread = node.size;
      while (this.index < 0) this.advance();
    } else if (this.#tree.reversed) {
      this.#pending.push(node.left, node.right);
    } else {
      this.#pending.push(node.right, node.left);
    }
  }
}
