import { spawnSync } from 'node:child_process';
import { fromRoot } from './paths.js';

export const vitestCli = fromRoot('node_modules/vitest/vitest.mjs');

/** Runs a command to its end and gives its output. If it fails, the error holds all it printed. */
export function run(command, args, options) {
  const result = spawnSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 26, ...options });
  if (result.error) throw result.error;
  if (result.status === 0) return result.stdout.trim();
  throw new Error(`${command} ${args.join(' ')} failed:\n${result.stdout}${result.stderr}`);
}
