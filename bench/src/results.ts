import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { cpus, type } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cells } from './cells.js';
import type { Outcome } from './race/race.js';

export const ROOT = fileURLToPath(new URL('../../', import.meta.url));
export const RESULTS = 'bench/results.json';

/** What a race was run on. */
export interface Source {
  readonly date: string;
  readonly machine: string;
  readonly clock: string;
  /** A fingerprint of the built code. */
  readonly build: string;
  /** The bytes of `SortedMap` and `SortedSet`, minified and gzipped, as CI counts them. */
  readonly bundle: number;
}

export interface Result extends Outcome {
  readonly source: Source;
}

/** By the name of the cell. */
export type Results = Record<string, Result>;

export function readResults(): Results {
  const path = join(ROOT, RESULTS);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
}

/** In the order of the cells, and to four digits. */
export function resultsText(results: Results): string {
  const inOrder = Object.fromEntries(cells.map(({ name }) => [name, results[name]]));
  const round = (key: string, value: unknown): unknown =>
    typeof value === 'number' && key !== 'bundle' ? Number(value.toPrecision(4)) : value;
  return JSON.stringify(inOrder, round);
}

function fingerprint(folder: string): string {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const hash = createHash('sha256');
  for (const file of files.filter((name) => name.endsWith('.js')).sort()) {
    hash.update(readFileSync(join(folder, file)));
  }
  return hash.digest('hex').slice(0, 8);
}

export async function describeSource(clock: string): Promise<Source> {
  const checks = new URL('../../packages/tool-checks/src/', import.meta.url);
  const { bundle } = await import(`${checks}bundle.js`);
  const { MAP_AND_SET } = await import(`${checks}size.js`);
  const cores = cpus();
  return {
    date: new Date().toISOString(),
    machine: `Node ${process.versions.node}, ${type()}, ${cores.length} cores of ${cores[0].model.trim()}`,
    clock,
    build: fingerprint(join(ROOT, 'dist/esm')),
    bundle: bundle(MAP_AND_SET, ROOT).gzipped,
  };
}
