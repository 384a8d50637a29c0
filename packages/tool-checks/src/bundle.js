import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/**
 * Bundles and minifies `program` for a browser, as if it were a file in `folder`.
 * `modules` lists each file that left code in the bundle, with its bytes before compression.
 */
export function bundle(program, folder, options) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: program, resolveDir: folder },
    absWorkingDir: folder,
    // The repository's own tsconfig would send `sortwood` to the source.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
    logLevel: 'silent',
    ...options,
  });
  const [{ text }] = outputFiles;
  const [{ inputs }] = Object.values(metafile.outputs);
  const modules = Object.entries(inputs)
    .map(([file, { bytesInOutput }]) => ({ file, bytes: bytesInOutput }))
    .filter(({ file, bytes }) => bytes > 0 && file !== '<stdin>');
  return { code: text, gzipped: gzipSync(text, { level: 9 }).length, modules };
}
