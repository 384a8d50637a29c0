import fc from 'fast-check';
import { SortedSet } from 'sortwood';
import { stats, toSvg, withLeafSize } from 'sortwood/inspect';
import { describe, expect, it } from 'vitest';
import { integers } from '../support/keys.js';

const TEXT = String.raw`(?:[^<>&"\p{Cc}\p{Cs}\ufffe\uffff]|\n|&(?:amp|lt|gt|quot);)`;
const TOKEN = new RegExp(
  String.raw`<(/?)(svg|title|g|rect|path|text)((?: [\w-]+="${TEXT}*")*)(/?)>|${TEXT}+`,
  'guy',
);
const ENTITIES = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"' };

/** Every element of a picture. Fails on anything but well-formed XML of the few tags it needs. */
function elementsOf(svg) {
  const all = [];
  const open = [{ children: [] }];
  let read = '';
  for (const [token, closes, tag, attributes, isEmpty] of svg.matchAll(TOKEN)) {
    read += token;
    if (!tag) open.at(-1).content = token.replace(/&\w+;/g, (entity) => ENTITIES[entity]);
    else if (closes) expect(open.pop().tag).toBe(tag);
    else {
      const element = { tag, children: [] };
      for (const [, name, value] of attributes.matchAll(/([\w-]+)="([^"]*)"/g))
        element[name] = value;
      all.push(element);
      open.at(-1).children.push(element);
      if (!isEmpty) open.push(element);
    }
  }
  expect([read, open.length]).toEqual([svg, 1]);
  return all;
}

const ofClass = (elements, ...names) =>
  elements.filter((element) => names.every((name) => element.class?.split(' ').includes(name)));

const linesOf = ({ children }) =>
  children.filter(({ tag }) => tag === 'text').map(({ content }) => content);

function boxOf({ children }) {
  const { x, y, width, height } = children.find(({ tag }) => tag === 'rect');
  return { left: +x, top: +y, right: +x + +width, bottom: +y + +height };
}

describe('toSvg', () => {
  it('draws each node once, inside the picture and clear of all others, with its edges', () => {
    const toggles = fc.array(fc.nat(60), { maxLength: 4 });
    fc.assert(
      fc.property(fc.nat(40), fc.integer({ min: 1, max: 12 }), toggles, (size, leafSize, keys) => {
        const versions = [withLeafSize(SortedSet.from(integers(0, size)), leafSize)];
        for (const key of keys) versions.push(versions.at(-1).symmetricDifference([key]));
        const elements = elementsOf(toSvg(...versions));
        const nodes = ofClass(elements, 'node');
        expect(stats(...versions)).toMatchObject({
          nodes: nodes.length,
          sharedNodes: ofClass(nodes, 'shared').length,
        });
        expect(ofClass(elements, 'version')).toHaveLength(versions.length);

        const boxes = nodes.map(boxOf);
        const [{ width, height }] = elements;
        const meet = (a, b) =>
          a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        const isInside = (a) => a.left > 0 && a.top > 0 && a.right < width && a.bottom < height;
        expect(boxes.filter((a) => !isInside(a) || boxes.some((b) => meet(a, b)))).toEqual([]);

        const ends = ofClass(elements, 'edge').map(({ d }) => d.replace(/.* (\d+) \d+V/, '$1,'));
        const branches = nodes.length - ofClass(nodes, 'leaf').length;
        expect(ends).toHaveLength(2 * branches + versions.filter((set) => set.size > 0).length);
        expect(new Set(ends)).toEqual(
          new Set(boxes.map((a) => `${(a.left + a.right) / 2},${a.top}`)),
        );
      }),
      { numRuns: 40 },
    );
  });

  it('shows colours, separators and keys, and says what it is', () => {
    const before = withLeafSize(SortedSet.of(1, 2, 3), 2);
    const elements = elementsOf(toSvg(before, before.add(4).add(5)));
    const shown = (...names) =>
      ofClass(elements, 'node', ...names)
        .map(linesOf)
        .join(' ');
    expect([shown('black'), shown('red'), shown('shared')]).toEqual(['3 3', '5', '1,2']);
    expect(shown('leaf')).toBe('1,2 3 3,4 5');
    expect(ofClass(elements, 'edge', 'shared')).toHaveLength(1);
    expect(elements[0]['aria-label']).toBe(
      '2 versions of a red-black tree: 7 nodes, 1 of them shared.',
    );
  });

  it('cuts long leaves and long keys short, and keeps them whole in a tooltip', () => {
    const keys = ['😀'.repeat(30), ...'abcdefghi'];
    const [node] = ofClass(elementsOf(toSvg(SortedSet.from(keys))), 'node');
    expect(linesOf(node).slice(5)).toEqual(['"f"', '+3 more', `"${'😀'.repeat(22)}…`]);
    for (const key of keys) expect(node.children[0].content).toContain(key);
  });

  it('keeps markup in a key as text', () => {
    const [node] = ofClass(elementsOf(toSvg(SortedSet.of('<b>&', '&amp;', '</svg>'))), 'node');
    expect(linesOf(node)).toEqual(['"&amp;"', '"</svg>"', '"<b>&"']);
  });

  it('is well formed whatever its keys spell', () => {
    const nasty = fc.constantFrom(...'<>&"\'\0\u001b\u0085\uffff😀', '\ud800', ']]>', '<script>');
    const text = fc.string({ unit: fc.oneof(nasty, fc.string({ unit: 'binary', maxLength: 2 })) });
    fc.assert(
      fc.property(fc.array(text), (texts) => {
        const keys = texts.map((spelling, rank) => ({ rank, toString: () => spelling }));
        const set = withLeafSize(SortedSet.from(keys, { compare: (a, b) => a.rank - b.rank }), 2);
        expect(ofClass(elementsOf(toSvg(set)), 'node')).toHaveLength(stats(set).nodes);
      }),
      { numRuns: 50 },
    );
  });
});
