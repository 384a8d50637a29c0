import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { decode } from './decode.js';

export interface TextFile {
  readonly name: string;
  readonly text: string;
}

/** The files named, or else TypeScript's own `lib.*.d.ts`. Exits if one cannot be read as text. */
export function inputFiles(args: string[]): TextFile[] {
  // pnpm passes on the `--` that npm needs, and runs a script in the package's folder.
  const names = args[0] === '--' ? args.slice(1) : args;
  if (names.length > 0) return names.map((name) => read(process.env.INIT_CWD ?? '.', name));

  const folder = dirname(createRequire(import.meta.url).resolve('typescript'));
  return readdirSync(folder)
    .filter((name) => /^lib\..+\.d\.ts$/.test(name))
    .sort()
    .map((name) => read(folder, name));
}

function read(folder: string, name: string): TextFile {
  try {
    return { name, text: decode(readFileSync(resolve(folder, name))) };
  } catch (error) {
    const { errno = 0, code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'EISDIR' ? 'it is a folder' : getSystemErrorMap().get(errno)?.[1];
    console.error(`Cannot read ${name}: ${cause ?? message}.`);
    process.exit(1);
  }
}
