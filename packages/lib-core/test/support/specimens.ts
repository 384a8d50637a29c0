import { MAP, MULTISET, resized, SET } from './families.js';
import { integers, KEY_KINDS } from './keys.js';

// Every way to arrive at a readable collection or view. Whatever the route, a specimen shows rows
// whose `n` rises in steps of 2 from FIRST. Its tree also holds keys just outside, at either end,
// which no read may ever see.

const FIRST = 10;

/** `at(n)` is a key; `lo` and `hi` bound what shows; `skip` and `size` do so by position. */
const NARROWINGS = {
  'closed range': (c, { at, lo, hi }) => c.range({ gte: at(lo), lte: at(hi) }),
  'range of a range': (c, { at, lo, hi }) =>
    c.range({ gt: at(lo - 1), lt: at(hi + 3) }).range({ gte: at(0), lt: at(hi + 1) }),
  'head of a tail': (c, { at, lo, hi }, { head, tail }) => c[tail](at(lo))[head](at(hi + 1)),
  rangeWhere: (c, { at, lo, hi }) =>
    c.rangeWhere((key) => (c.compare(key, at(lo)) < 0 ? -1 : c.compare(key, at(hi)) > 0 ? 1 : 0)),
  slice: (c, { skip, size }) => c.slice(1).slice(skip - 1, skip - 1 + size),
};

const ROUTES = [
  { name: 'collection', hides: false, derive: (c) => c },
  { name: 'reversed', hides: false, isBackwards: true, derive: (c) => c.reversed() },
  ...Object.entries(NARROWINGS).map(([name, derive]) => ({ name, derive })),
  ...['range of a range', 'rangeWhere', 'slice'].map((name) => ({
    name: `${name}, of a reversed view`,
    isBackwards: true,
    derive: (c, ...rest) => NARROWINGS[name](c.reversed(), ...rest),
  })),
  {
    name: 'reversed sub-range',
    isBackwards: true,
    derive: (c, { at, lo, hi }, { sub }) => c[sub](at(hi), at(lo - 1)).reversed(),
  },
  {
    name: 'twice reversed slice',
    derive: (c, place) => NARROWINGS.slice(c, place).reversed().reversed(),
  },
  {
    name: 'collection from a reversed slice',
    isBackwards: true,
    derive: (c, place, { detach }) => NARROWINGS.slice(c.reversed(), place)[detach](),
  },
];

const SHAPES = [
  { count: 0, leafSize: 2 },
  { count: 1, leafSize: 1 },
  { count: 2, leafSize: 'default' },
  { count: 7, leafSize: 1 },
  { count: 11, leafSize: 3 },
];

function specimen(family, stored, route, kind, { count, leafSize }) {
  const lo = FIRST;
  const hi = FIRST + 2 * Math.max(count - 1, 0);
  const keyAt = route.isBackwards ? (n, twin) => kind.keyAt(99 - n, twin) : kind.keyAt;
  const rowAt = (n, twin = 0) => ({ n, key: keyAt(n, twin), value: n % 3 ? `v${n}` : undefined });
  const rowsAt = (n) => integers(0, stored === MULTISET ? 1 + (n % 3) : 1).map((i) => rowAt(n, i));
  const rows = integers(lo, lo + 2 * count, 2).flatMap(rowsAt);
  const hide = (ns) => (route.hides === false ? [] : ns.flatMap(rowsAt));
  const [before, after] = [hide([lo - 4, lo - 2, lo - 1]), hide([hi + 1, hi + 2, hi + 5])];
  if (stored === MULTISET && count > 0 && route.name.includes('slice')) {
    // A slice can end in the middle of a run of equal items.
    before.push(rowAt(lo, 7));
    after.unshift(rowAt(hi, 7));
  }

  const all = [...before, ...rows, ...after].map(stored.item);
  if (route.isBackwards) all.reverse();
  const whole = resized(stored.factory.from(all, { compare: kind.compare }), leafSize);
  const place = { at: keyAt, lo, hi, skip: before.length, size: rows.length };
  const view = route.derive(whole, place, stored.methods);
  return {
    view: family === stored ? view : view.keySet(),
    rows,
    keyAt,
    probes: integers(lo - 3, hi + 4),
  };
}

/** Keys that start with the prefix exactly where a specimen shows them. */
function prefixed(join, { count }, isBackwards) {
  const hi = FIRST + 2 * Math.max(count - 1, 0);
  const [from, to] = isBackwards ? [99 - hi, 99 - FIRST] : [FIRST, hi];
  const zone = (n) => (n < from ? 'aa' : n <= to ? 'ab' : 'ac');
  return { keyAt: (n) => (n === from ? join('ab') : join(zone(n), String(n).padStart(2, '0'))) };
}

function* specimens(family, stored) {
  for (const shape of SHAPES) {
    const make = (route, kindName, kind) => ({
      label: `${route.name}; ${shape.count} ${kindName}; leaf size ${shape.leafSize}`,
      ...specimen(family, stored, route, kind, shape),
    });
    for (const route of ROUTES) {
      for (const name of ['numbers', 'strings', 'objects', 'descending numbers']) {
        yield make(route, name, KEY_KINDS[name]);
      }
    }
    // Each other kind has a search of its own, which meets a window only in these ways.
    for (const route of [ROUTES[0], ROUTES.find(({ name }) => name === 'reversed sub-range')]) {
      for (const name of Object.keys(KEY_KINDS).slice(4)) yield make(route, name, KEY_KINDS[name]);
    }
    const joins = { strings: (...parts) => parts.join(''), arrays: (...parts) => parts };
    for (const [name, join] of Object.entries(joins)) {
      for (const isBackwards of [false, true]) {
        const derive = (c) => (isBackwards ? c.reversed() : c).range({ prefix: join('ab') });
        const route = { name: isBackwards ? 'reversed prefix' : 'prefix', isBackwards, derive };
        yield make(route, name, prefixed(join, shape, isBackwards));
      }
    }
  }
}

/** `each(check)` runs `check` on every specimen, and names the one that fails. */
function subject(title, family, stored = family) {
  let all;
  function each(check) {
    for (const one of (all ??= [...specimens(family, stored)])) {
      try {
        check(one);
      } catch (error) {
        throw Object.assign(error, { message: `[${one.label}] ${error.message}` });
      }
    }
  }
  return { title, family, each };
}

export const MAPS = subject('maps', MAP);
export const SETS = subject('sets', SET);
export const KEY_SETS = subject('key sets', SET, MAP);
export const MULTISETS = subject('multisets', MULTISET);
export const SUBJECTS = [MAPS, SETS, KEY_SETS, MULTISETS];
