import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { getSystemErrorMap } from 'node:util';
import { decode } from './decode.js';
import { fail } from './print.js';

export interface TextFile {
  readonly name: string;
  readonly text: string;
}

/** The files named, or else the pages of the manual. Exits if one cannot be read as text. */
export function readFiles(paths: string[]): TextFile[] {
  // pnpm runs a script in the package's folder, and notes where the user was.
  if (paths.length > 0) return paths.map((path) => read(process.env.INIT_CWD ?? '.', path));

  const root = fileURLToPath(new URL('../../..', import.meta.url));
  const pages = readdirSync(resolve(root, 'docs')).filter((name) => name.endsWith('.md'));
  return ['README.md', ...pages.sort().map((name) => `docs/${name}`)].map((path) =>
    read(root, path),
  );
}

function read(folder: string, name: string): TextFile {
  try {
    return { name, text: decode(readFileSync(name === '-' ? 0 : resolve(folder, name))) };
  } catch (error) {
    const { errno = 0, code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'EISDIR' ? 'it is a folder' : getSystemErrorMap().get(errno)?.[1];
    fail(`Cannot read ${name}: ${cause ?? message}.`);
  }
}
