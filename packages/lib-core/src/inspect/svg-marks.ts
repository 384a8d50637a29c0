import { element, textElement } from './xml.js';

// How each thing in the picture looks. No two differ by colour alone.

export const COLORS = {
  paper: '#ffffff',
  panel: '#f4f5f7',
  ink: '#1f2430',
  faint: '#5f6877',
  red: '#cf2e3a',
  link: '#0a7ea4',
  halo: '#8fd8ee',
};

export const LOOKS = {
  black: { fill: COLORS.ink, stroke: COLORS.ink, text: COLORS.paper, radius: 4 },
  red: { fill: COLORS.red, stroke: COLORS.red, text: COLORS.paper, radius: 13 },
  leaf: { fill: COLORS.paper, stroke: COLORS.ink, text: COLORS.ink, radius: 2 },
};

export const LEGEND_WIDTH = 312;

const HALO = 4;

type Kind = keyof typeof LOOKS;
type Rectangle = Record<'x' | 'y' | 'width' | 'height', number>;

/** A node without its text. A shared one has a halo. */
export function frame(kind: Kind, isShared: boolean, rectangle: Rectangle): string {
  const { fill, stroke, radius } = LOOKS[kind];
  const outline = { ...rectangle, rx: Math.min(radius, rectangle.height / 2) };
  const halo = { ...outline, stroke: COLORS.halo, 'stroke-width': 2 * HALO };
  return (isShared ? element('rect', halo) : '') + element('rect', { ...outline, fill, stroke });
}

/** An edge is dashed if it reaches into an earlier version. */
export function edge(path: string, reachesBack: boolean): string {
  return element('path', {
    class: reachesBack ? 'edge shared' : 'edge',
    d: path,
    fill: 'none',
    stroke: reachesBack ? COLORS.link : COLORS.faint,
    'stroke-width': 1.5,
    'stroke-dasharray': reachesBack ? '5 3' : undefined,
  });
}

export function legend(left: number, middle: number): string {
  function item(offset: number, name: string, kind: Kind, isShared = false): string {
    const x = left + offset;
    return (
      frame(kind, isShared, { x, y: middle - 6, width: 18, height: 12 }) +
      textElement('text', { x: x + 26, y: middle + 4, fill: COLORS.faint }, name)
    );
  }
  const items = [
    item(4, 'black', 'black'),
    item(86, 'red', 'red'),
    item(154, 'leaf', 'leaf'),
    item(232, 'shared', 'leaf', true),
  ];
  return element('g', { class: 'legend', 'text-anchor': 'start' }, items.join(''));
}
