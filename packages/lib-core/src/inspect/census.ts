import type { Node } from '../tree/node.js';

export type AnyNode = Node<unknown, unknown>;

export interface Census {
  readonly all: ReadonlySet<AnyNode>;
  /** The nodes that are in more than one of the trees. */
  readonly shared: ReadonlySet<AnyNode>;
}

/** Enters each node at most twice, however many of the trees hold it. */
export function census(roots: AnyNode[]): Census {
  const all = new Set<AnyNode>();
  const shared = new Set<AnyNode>();
  function visit(node: AnyNode): void {
    if (shared.has(node)) return;
    (all.has(node) ? shared : all).add(node);
    if (node.isLeaf) return;
    visit(node.left);
    visit(node.right);
  }
  for (const root of roots) if (root.size > 0) visit(root);
  return { all, shared };
}
