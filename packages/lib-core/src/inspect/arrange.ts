import type { AnyNode } from './census.js';
import { label } from './label.js';

/** A node's place in the picture. */
export interface Box {
  readonly lines: string[];
  /** Its middle. */
  readonly x: number;
  readonly width: number;
  readonly height: number;
  /** How far its furthest leaf is. That is the same in every version, so all edges run downwards. */
  readonly row: number;
  /** The first version that has the node, in whose panel it is drawn. */
  readonly panel: number;
}

/** The strip of the picture that belongs to one version. */
export interface Panel {
  readonly root: AnyNode;
  readonly left: number;
  readonly width: number;
}

export interface Arrangement {
  readonly boxes: ReadonlyMap<AnyNode, Box>;
  readonly panels: Panel[];
}

export const MARGIN = 12;
export const LINE_HEIGHT = 16;
export const PADDING = 5;
const COLUMN_WIDTH = 7.4;
const GAP = 6;
const PANEL_PADDING = 40;
const NARROWEST_PANEL = 96;
const LONGEST_LINE = 24;
const MOST_LINES = 8;

/** Gives each version a panel, and each node a box in the panel of the first version that has it. */
export function arrange(roots: AnyNode[]): Arrangement {
  const boxes = new Map<AnyNode, Box>();
  let left = MARGIN;
  const panels = roots.map((root, panel) => {
    const width = fillPanel(root, panel, left, boxes);
    left += width + MARGIN;
    return { root, left: left - width - MARGIN, width };
  });
  return { boxes, panels };
}

/**
 * Places the new nodes of a tree from left to right in key order, so that no box covers the middle
 * of another: an edge can then drop straight onto any box. Gives the panel's width.
 */
function fillPanel(root: AnyNode, panel: number, left: number, boxes: Map<AnyNode, Box>): number {
  let x = left + PANEL_PADDING / 2;
  let right = left;
  let lastWidth = 0;
  function place(node: AnyNode): number {
    const known = boxes.get(node);
    if (known) return known.row;
    const leftRow = node.isLeaf ? -1 : place(node.left);
    const lines = linesOf(node);
    const width = widthOf(lines);
    x += Math.max(width, lastWidth) / 2 + (lastWidth > 0 ? GAP : 0);
    const middle = x;
    lastWidth = width;
    right = Math.max(right, x + width / 2);
    const row = 1 + Math.max(leftRow, node.isLeaf ? -1 : place(node.right));
    const height = lines.length * LINE_HEIGHT + 2 * PADDING;
    boxes.set(node, { lines, x: middle, width, height, row, panel });
    return row;
  }
  if (root.size > 0) place(root);
  return Math.max(right + PANEL_PADDING / 2 - left, NARROWEST_PANEL);
}

function linesOf(node: AnyNode): string[] {
  if (!node.isLeaf) return [lineOf(node.key)];
  const { keys } = node;
  if (keys.length <= MOST_LINES) return keys.map(lineOf);
  const first = keys.slice(0, MOST_LINES - 2).map(lineOf);
  return [...first, `+${keys.length - MOST_LINES + 1} more`, lineOf(keys.at(-1))];
}

function lineOf(key: unknown): string {
  // By code point, since half of a surrogate pair is not XML.
  const characters = [...label(key)];
  if (characters.length > LONGEST_LINE) characters.splice(LONGEST_LINE - 1, Infinity, '…');
  return characters.join('');
}

/** An even number of pixels, so that all coordinates are whole. */
function widthOf(lines: string[]): number {
  const columns = Math.max(2, ...lines.map(columnsOf));
  return 2 * (Math.ceil((columns * COLUMN_WIDTH) / 2) + PADDING + 2);
}

/** East Asian characters and emoji take two columns of a monospaced font. */
function columnsOf(line: string): number {
  return line.replace(/[\u{2e80}-\u{10ffff}\p{Emoji_Presentation}]/gu, '..').length;
}
