import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

// Paths in this package are relative to the repository's root, with forward slashes.

export const ROOT = fileURLToPath(new URL('../../../', import.meta.url)).replaceAll(sep, '/');
export const REFERENCE_FOLDER = 'docs/api';

export function read(path: string): string {
  return readFileSync(join(ROOT, path), 'utf8').replaceAll('\r\n', '\n');
}

function filesUnder(folder: string, name: RegExp): string[] {
  return readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((path) => name.test(path))
    .map((path) => `${folder}/${path.replaceAll(sep, '/')}`)
    .sort();
}

/** The README and every page of the manual. */
export function pages(): string[] {
  return ['README.md', ...filesUnder('docs', /\.md$/)];
}

/** The TypeScript source of every package. */
export function sources(): string[] {
  return readdirSync(join(ROOT, 'packages'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => `packages/${name}`)
    .filter((folder) => readdirSync(join(ROOT, folder)).includes('src'))
    .flatMap((folder) => filesUnder(`${folder}/src`, /\.tsx?$/));
}
