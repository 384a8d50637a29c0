import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../../', import.meta.url));

/** A module of the package checks, which are plain JavaScript. */
export const checksModule = (name: string): string =>
  new URL(`../../../packages/tool-checks/src/${name}.js`, import.meta.url).href;

/** Names the built code, so that figures of different builds can be told apart. */
export function fingerprint(): string {
  const folder = join(ROOT, 'dist/esm');
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const hash = createHash('sha256');
  for (const file of files.filter((name) => name.endsWith('.js')).sort()) {
    hash.update(readFileSync(join(folder, file)));
  }
  return hash.digest('hex').slice(0, 8);
}

/** The bytes of `SortedMap` and `SortedSet`, minified and gzipped, as CI counts them. */
export async function bundleBytes(): Promise<number> {
  const { bundle } = await import(checksModule('bundle'));
  const { MAP_AND_SET } = await import(checksModule('size'));
  return bundle(MAP_AND_SET, ROOT).gzipped;
}
