import type { AnyNode } from './census.js';
import { label } from './label.js';
import { colorOf } from './shape.js';
import { treeOf, type Inspectable } from './tree-of.js';

/**
 * The tree under `collection` as text for a terminal: a line for each node, left child first. A
 * branch shows its colour and separator, a leaf its keys. O(n log n).
 *
 * @example
 * printTree(withLeafSize(SortedSet.of(1, 2, 3), 2)); // 'black 3\n├── [1, 2]\n└── [3]'
 */
export function printTree(collection: Inspectable): string {
  const { root } = treeOf(collection, 'printTree');
  if (root.size === 0) return '(empty)';
  const lines: string[] = [];
  function print(node: AnyNode, lead: string, indent: string): void {
    if (node.isLeaf) {
      lines.push(`${lead}[${node.keys.map(label).join(', ')}]`);
      return;
    }
    lines.push(`${lead}${colorOf(node)} ${label(node.key)}`);
    print(node.left, `${indent}├── `, `${indent}│   `);
    print(node.right, `${indent}└── `, `${indent}    `);
  }
  print(root, '', '');
  return lines.join('\n');
}
