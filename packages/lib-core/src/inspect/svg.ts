import { arrange, LINE_HEIGHT, MARGIN, PADDING, type Box, type Panel } from './arrange.js';
import { census, type AnyNode } from './census.js';
import { label } from './label.js';
import { colorOf } from './shape.js';
import { COLORS, edge, frame, legend, LEGEND_WIDTH, LOOKS } from './svg-marks.js';
import { rootsOf, type Inspectable } from './tree-of.js';
import { element, textElement } from './xml.js';

const HEADING_Y = MARGIN + 22;
const FIRST_ROW_Y = HEADING_Y + 44;
const ROW_HEIGHT = 64;
const LEGEND_HEIGHT = 36;

/**
 * A picture of the versions' trees side by side, as the text of an SVG image. A node that several
 * versions share is drawn once, in the first of them. Any key is safe to show: it stays text. The
 * markup has no ids, scripts or style sheets, so it can go straight into a page.
 * O(number of different nodes).
 *
 * @example
 * const before = withLeafSize(SortedSet.of(1, 2, 3), 1);
 * toSvg(before, before.add(4)).startsWith('<svg'); // true
 */
export function toSvg(...versions: Inspectable[]): string {
  return new Picture(rootsOf(versions, 'toSvg')).draw();
}

class Picture {
  private readonly boxes: ReadonlyMap<AnyNode, Box>;
  private readonly panels: Panel[];
  private readonly shared: ReadonlySet<AnyNode>;
  private readonly topRow: number = 0;
  /** Where the panels end. */
  private readonly bottom: number;

  constructor(roots: AnyNode[]) {
    ({ boxes: this.boxes, panels: this.panels } = arrange(roots));
    this.shared = census(roots).shared;
    let tallest = 0;
    for (const { row, height } of this.boxes.values()) {
      this.topRow = Math.max(this.topRow, row);
      tallest = Math.max(tallest, height);
    }
    this.bottom = this.topOf(0) + tallest + 20;
  }

  draw(): string {
    const last = this.panels[this.panels.length - 1];
    const width = Math.max(last.left + last.width, MARGIN + LEGEND_WIDTH) + MARGIN;
    const height = this.bottom + LEGEND_HEIGHT;
    const summary = this.summary();
    const boxes = [...this.boxes];
    const parts = [
      textElement('title', {}, summary),
      element('rect', { width, height, rx: 8, fill: COLORS.paper }),
      ...this.panels.map((panel, index) => this.drawPanel(panel, index)),
      ...this.panels.flatMap((panel, index) => this.drawRootEdge(panel, index)),
      ...boxes.flatMap(([node, box]) => this.drawEdges(node, box)),
      ...boxes.map(([node, box]) => this.drawNode(node, box)),
      legend(MARGIN, this.bottom + LEGEND_HEIGHT / 2),
    ];
    const attributes = {
      xmlns: 'http://www.w3.org/2000/svg',
      viewBox: `0 0 ${width} ${height}`,
      width,
      height,
      role: 'img',
      'aria-label': summary,
      'font-family': 'ui-monospace, Menlo, Consolas, DejaVu Sans Mono, monospace',
      'font-size': 12,
      'text-anchor': 'middle',
    };
    return element('svg', attributes, `\n${parts.join('\n')}\n`);
  }

  private summary(): string {
    const { panels, boxes, shared } = this;
    const nodes = boxes.size === 1 ? '1 node' : `${boxes.size} nodes`;
    if (panels.length === 1) return `A red-black tree of ${nodes}.`;
    return `${panels.length} versions of a red-black tree: ${nodes}, ${shared.size} of them shared.`;
  }

  private topOf(row: number): number {
    return FIRST_ROW_Y + (this.topRow - row) * ROW_HEIGHT;
  }

  private drawPanel(panel: Panel, index: number): string {
    const { root, left, width } = panel;
    const height = this.bottom - MARGIN;
    const heading = { x: this.headingX(panel, index), y: HEADING_Y, fill: COLORS.ink };
    const note = { ...heading, y: FIRST_ROW_Y, fill: COLORS.faint };
    return element(
      'g',
      { class: 'version' },
      element('rect', { x: left, y: MARGIN, width, height, rx: 8, fill: COLORS.panel }) +
        textElement('text', { ...heading, 'font-weight': 'bold' }, `version ${index + 1}`) +
        (root.size === 0 ? textElement('text', note, 'empty') : ''),
    );
  }

  /** Over the root, as far as the panel has room for that. */
  private headingX({ root, left, width }: Panel, index: number): number {
    const box = this.boxes.get(root);
    if (box?.panel !== index) return left + width / 2;
    return Math.min(Math.max(box.x, left + 48), left + width - 48);
  }

  private drawRootEdge(panel: Panel, index: number): string[] {
    if (panel.root.size === 0) return [];
    const x = this.headingX(panel, index);
    return [this.drawEdge(x, HEADING_Y + 8, FIRST_ROW_Y, index, panel.root)];
  }

  private drawEdges(node: AnyNode, { x, row, height, panel }: Box): string[] {
    if (node.isLeaf) return [];
    const y = this.topOf(row) + height;
    return [
      this.drawEdge(x - 5, y, this.topOf(row - 1), panel, node.left),
      this.drawEdge(x + 5, y, this.topOf(row - 1), panel, node.right),
    ];
  }

  private drawEdge(x: number, y: number, nextRowY: number, panel: number, to: AnyNode): string {
    const box = this.boxes.get(to)!;
    // It swings across in the gap between two rows and then drops, so it passes behind no box.
    const middle = (y + nextRowY) / 2;
    const swing = `C${x} ${middle} ${box.x} ${middle} ${box.x} ${nextRowY}`;
    return edge(`M${x} ${y}${swing}V${this.topOf(box.row)}`, box.panel !== panel);
  }

  private drawNode(node: AnyNode, { lines, x, width, height, row }: Box): string {
    const kind = node.isLeaf ? 'leaf' : colorOf(node);
    const isShared = this.shared.has(node);
    const y = this.topOf(row);
    const about = node.isLeaf
      ? `leaf: ${node.keys.map(label).join(', ')}`
      : `${kind} branch: ${label(node.key)}`;
    const text = lines.map((line, i) => {
      const baseline = y + PADDING + (i + 0.75) * LINE_HEIGHT;
      return textElement('text', { x, y: baseline, fill: LOOKS[kind].text }, line);
    });
    return element(
      'g',
      { class: `node ${kind}${isShared ? ' shared' : ''}` },
      textElement('title', {}, isShared ? `shared ${about}` : about) +
        frame(kind, isShared, { x: x - width / 2, y, width, height }) +
        text.join(''),
    );
  }
}
