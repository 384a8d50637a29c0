import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromRoot } from './paths.js';

const runtimes = {
  node20: { name: 'node', version: '20.20.2', binary: 'bin/node' },
  node24: { name: 'node', version: '24.21.0', binary: 'bin/node' },
  bun: { name: 'bun', version: '1.5.0', binary: 'bin/bun.exe' },
};

/**
 * The path of the executable of `'node20'`, `'node24'` or `'bun'`, installed from npm into `.cache/`
 * on first use. As workspace dependencies they would add hundreds of megabytes to every install.
 */
export function runtimePath(runtime) {
  if (!Object.hasOwn(runtimes, runtime)) {
    const known = Object.keys(runtimes).join(', ');
    throw new RangeError(`runtimePath: unknown runtime "${runtime}". Use one of ${known}.`);
  }
  const { name, version, binary } = runtimes[runtime];
  if (process.versions[name] === version) return process.execPath;
  const home = fromRoot('.cache/runtimes', `${name}-${version}`);
  if (!existsSync(home)) install(name, version, home);
  return join(home, 'node_modules', name, binary);
}

/** Installs beside `home` and then renames, so that an interrupted install is never taken for whole. */
function install(name, version, home) {
  console.error(`Installing ${name}@${version} into .cache/`);
  mkdirSync(fromRoot('.cache/runtimes'), { recursive: true });
  const draft = mkdtempSync(`${home}-`);
  try {
    // These packages put their executable in place by an install script.
    const manifest = { dependencies: { [name]: version }, allowScripts: { [name]: true } };
    writeFileSync(join(draft, 'package.json'), JSON.stringify(manifest));
    execFileSync('npm', ['install', '--no-audit', '--no-fund'], { cwd: draft, stdio: 'pipe' });
    if (!existsSync(home)) renameSync(draft, home);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}
