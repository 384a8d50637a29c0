import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync } from 'node:fs';
import { realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fromRoot, root } from './paths.js';
import { run } from './run.js';

/** A new folder outside the repository, where nothing can resolve to the workspace's packages. */
export const scratchFolder = () => realpathSync(mkdtempSync(join(tmpdir(), 'sortwood-')));

/** What to install for the optional peer: the version that the workspace is tested with. */
export function reduxToolkit() {
  const manifest = readFileSync(fromRoot('node_modules/@reduxjs/toolkit/package.json'), 'utf8');
  return `@reduxjs/toolkit@${JSON.parse(manifest).version}`;
}

/** Packs the library into `folder`, which builds it by its `prepack` script. Gives the tarball. */
export function pack(folder) {
  const output = run('npm', ['pack', '--silent', '--pack-destination', folder], { cwd: root });
  return join(folder, output.split('\n').at(-1));
}

/** Makes `folder` a git repository of the working tree, uncommitted work included. Gives its URL. */
export function gitSnapshot(folder) {
  const files = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: root,
  });
  for (const file of files.split('\0')) {
    if (file && existsSync(fromRoot(file))) cpSync(fromRoot(file), join(folder, file));
  }
  const settings = ['user.name=sortwood', 'user.email=', 'commit.gpgSign=false'];
  const git = (...args) =>
    run('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], { cwd: folder });
  git('init');
  git('add', '--all');
  git('commit', '--message', 'Snapshot');
  return `git+${pathToFileURL(folder)}`;
}

/** Makes `folder` an empty project and installs `packages` in it with npm. Gives the folder. */
export function installIn(folder, ...packages) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...packages], {
    cwd: folder,
  });
  return folder;
}
