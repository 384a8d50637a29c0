import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { parseOptions } from '../src/options.js';
import { race } from '../src/race/race.js';
import { ROOT } from '../src/results.js';

/** Races contenders that give their listed figures in turn, and then the last again. */
async function raceOf(figures, { once = false, ...rules } = {}) {
  const turns = [];
  const contenders = Object.entries(figures).map(([name, list]) => ({
    name,
    jobs: { job: { unit: 'ns', once } },
    async turn() {
      turns.push(name);
      return list.length > 1 ? list.shift() : list[0];
    },
  }));
  const { rounds, scores } = await race(contenders, {
    jobs: ['job'],
    peers: ['p', 'q'],
    deadline: Infinity,
    ...rules,
  });
  return { rounds, ...scores.job, turns: turns.join('') };
}

describe('a race', () => {
  test('keeps the best figures, and lets another contender start each round', async () => {
    const { best, turns } = await raceOf({ s: [5, 3, 4], p: [6, 7, 8] }, { rounds: 3 });
    expect([best, turns]).toEqual([{ s: 3, p: 6 }, 'sppssp']);
  });

  test('spares only a peer that is far behind another peer', async () => {
    const { best, turns } = await raceOf({ s: [99], p: [1], q: [3] }, { rounds: 5 });
    expect([best.q, [...turns].sort().join('')]).toEqual([3, 'pppppqqqsssss']);
  });

  test('gives one turn at a job that needs no more', async () => {
    expect((await raceOf({ s: [1], p: [1] }, { rounds: 3, once: true })).turns).toBe('sp');
  });

  test('ends at its deadline, but not before three rounds', async () => {
    expect((await raceOf({ s: [1] }, { deadline: 0 })).rounds).toBe(3);
    expect((await raceOf({ s: [1] })).rounds).toBe(25);
  });

  test('drops the figure of a peer that fails, and stops if sortwood does', async () => {
    const { best, failed } = await raceOf({ s: [2], p: [1, 'Wrong sum'] }, { rounds: 3 });
    expect([best, failed]).toEqual([{ s: 2 }, ['p']]);
    await expect(raceOf({ s: ['Wrong sum'] })).rejects.toThrow('s failed at job. Wrong sum');
  });
});

describe('the command', () => {
  test('takes cells by their names or either half', () => {
    const { cells } = parseOptions(['16', 'dates', 'saving-1m']);
    expect(cells.map(({ name }) => name)).toEqual([
      'dates-100k',
      'dates-1k',
      'numbers-16',
      'saving-1m',
    ]);
  });

  test.each([
    ['floats', 'There is no cell "floats"'],
    ['--rounds 0', '--rounds takes a whole number'],
    ['--against docs', '"docs" is not the dist folder'],
    ['--save --jobs get', '--save keeps whole cells'],
  ])('refuses %s', (args, message) => {
    expect(() => parseOptions(args.split(' '))).toThrow(message);
  });

  test('races the built package against a peer and the build in another folder', () => {
    const node = (...args) =>
      execFileSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8', stdio: 'pipe' });
    node(
      createRequire(import.meta.url).resolve('typescript/bin/tsc'),
      '-p',
      'bench/tsconfig.build.json',
    );
    const other = mkdtempSync(join(tmpdir(), 'sortwood-'));
    onTestFinished(() => rmSync(other, { recursive: true }));
    cpSync(join(ROOT, 'dist/esm'), join(other, 'esm'), { recursive: true });
    const flags = '16 --jobs get --rounds 1 --with sorted-btree --against'.split(' ');
    const bench = () => node('bench/dist/cli.js', ...flags, other);

    expect(bench()).toMatch(/^get( +[\d.]+ [nµ]s){2} +sorted-btree( +[\d.]+){2}$/m);
    writeFileSync(join(other, 'esm/index.js'), '');
    expect(bench).toThrow('other failed at its start');
  });
});
