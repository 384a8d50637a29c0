// Runs rollup, unless `dist/` is exactly what the last build made of today's sources. Installing,
// packing and most scripts all ask for a build, often one after another. An install from git
// gets here by `preprepare`: npm 11 warns whoever installs a tarball that has a `prepare` script.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('.', import.meta.url)));

const STAMP = '.cache/build-stamp';
const INPUTS = [
  ...JSON.parse(readFileSync('tsconfig.json', 'utf8')).include,
  'entry-points.js',
  'package.json',
  'pnpm-lock.yaml',
  'rollup.config.js',
  'tsconfig.base.json',
  'tsconfig.json',
];

function filesAt(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path).flatMap((name) => filesAt(join(path, name)));
}

function fingerprint(paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap(filesAt).sort()) {
    hash.update(`\0${file}\0`).update(readFileSync(file));
  }
  return hash.digest('hex');
}

// Taken before the build, so that an edit made during it is built next time.
const inputs = fingerprint(INPUTS);
const stamp = () => `${inputs} ${fingerprint(['dist'])}`;

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== stamp()) {
  const rollup = createRequire(import.meta.url).resolve('rollup/dist/bin/rollup');
  const { status } = spawnSync(process.execPath, [rollup, '--config', '--silent'], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(1);
  mkdirSync('.cache', { recursive: true });
  writeFileSync(STAMP, stamp());
}
