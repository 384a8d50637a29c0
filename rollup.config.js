import { rmSync } from 'node:fs';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';
import ts from 'typescript';
import { entryPoints } from './entry-points.js';

const shared = { input: entryPoints, external: ['@reduxjs/toolkit', 'idb'] };

/** Runs once the sources have compiled, so a failed build leaves the last good one in place. */
const clearDist = {
  name: 'clear-dist',
  buildEnd(error) {
    if (!error) rmSync('dist', { recursive: true, force: true });
  },
};

/**
 * In loose mode, Babel and SWC turn `[...items]` into `[].concat(items)`, which is right only for an
 * array. Apps put this package through them, so whatever else is spread is first made an array.
 * They destructure by index too, so the build refuses to destructure anything else.
 */
const spreadArraysOnly = {
  type: 'program',
  factory: (program) => (context) => (file) => {
    const checker = program.getTypeChecker();
    const make = context.factory;
    function isArray(node) {
      const type = checker.getNonNullableType(checker.getTypeAtLocation(node));
      return type !== checker.getAnyType() && checker.isArrayLikeType(type);
    }
    function visit(original) {
      if (ts.isArrayBindingPattern(original) && !isArray(original)) {
        throw new Error(`${file.fileName}: ${original.getText()} destructures what is no array.`);
      }
      const node = ts.visitEachChild(original, visit, context);
      if (!ts.isSpreadElement(node) || isArray(original.expression)) return node;
      const from = make.createPropertyAccessExpression(make.createIdentifier('Array'), 'from');
      return make.updateSpreadElement(
        node,
        make.createCallExpression(from, undefined, [node.expression]),
      );
    }
    return visit(file);
  },
};

/** The inner loops. The files left out do something on loading, so no bundler could drop them. */
const HOT = /lib-core\/src\/(order|tree|window)\/(?!holder|iterators)/;

/**
 * V8 looks up and checks an imported or declared function at every call, but trusts a constant of
 * the same module. So the inner loops are built as constants in one file, and run a tenth faster.
 * A constant is not hoisted: code that runs on loading must come after the functions that it calls.
 */
const functionsAsConstants = (context) => (file) => {
  if (!HOT.test(file.fileName)) return file;
  const make = context.factory;
  function convert(statement) {
    if (!ts.isFunctionDeclaration(statement)) return statement;
    const { modifiers, name, parameters, body } = statement;
    const arrow = make.createArrowFunction([], undefined, parameters, undefined, undefined, body);
    const declaration = make.createVariableDeclaration(name, undefined, undefined, arrow);
    const list = make.createVariableDeclarationList([declaration], ts.NodeFlags.Const);
    return make.createVariableStatement(modifiers, list);
  }
  return make.updateSourceFile(file, file.statements.map(convert));
};

/** Any other source file stays a file, so that a bundler drops those that a program never uses. */
function fileFor(id) {
  const path = id.replaceAll('\\', '/');
  if (HOT.test(path)) return 'core/hot';
  const [, name, file] = path.match(/packages\/lib-(\w+)\/src\/(.+)(?<!\/index)\.ts$/) ?? [];
  return file && `${name}/${file}`;
}

function modules(format, extension) {
  return {
    dir: 'dist',
    format,
    sourcemap: true,
    // The TypeScript plugin's paths climb one folder too many, out of the package.
    sourcemapPathTransform: (path) => path.replace(/^(\.\.\/)(?=(\.\.\/)+packages\/)/, ''),
    generatedCode: 'es2015',
    manualChunks: fileFor,
    onlyExplicitManualChunks: true,
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    entryFileNames: `${format}/[name].${extension}`,
    chunkFileNames: `${format}/[name].${extension}`,
  };
}

/**
 * The source pairs a constant such as `SortedMap` with an alias of the interface of that name. But
 * TypeScript infers the interface, and could not name it in a user's own declarations. This drops
 * each such alias, so that the interface itself shares the constant's name and its export.
 */
const mergeNamesakes = {
  name: 'merge-namesakes',
  renderChunk(code) {
    const aliases = code.matchAll(
      /^(?:\/\*\*(?:(?!\*\/)[^])*\*\/\n)?type (\w+)(?:\$\d)?<.*> = \1(?:\$\d)?<.*>;\n/gm,
    );
    return [...aliases].reduce(
      (rest, [alias, name]) =>
        rest.replace(alias, '').replace(new RegExp(`\\b${name}\\$\\d`, 'g'), name),
      code,
    );
  },
};

function declarations(format, extension) {
  return {
    dir: `dist/${format}`,
    entryFileNames: `[name].${extension}`,
    // Keeps namesakes in one file.
    manualChunks: (id) =>
      id.match(/packages\/lib-(core|history)\/src\/(?!inspect|memo|index)/)?.[1],
    // TypeScript can name an inferred type only by way of an entry point that the program has loaded.
    banner: ({ isEntry, name }) =>
      isEntry && name !== 'index' ? `import './index.${extension === 'd.ts' ? 'js' : 'cjs'}';` : '',
    chunkFileNames: ({ name }) => `types/${name.replace(/\.d$/, '')}.${extension}`,
  };
}

export default [
  {
    ...shared,
    plugins: [
      typescript({
        outDir: 'dist',
        noEmitOnError: true,
        transformers: { before: [spreadArraysOnly], after: [functionsAsConstants] },
      }),
      clearDist,
    ],
    output: [modules('esm', 'js'), modules('cjs', 'cjs')],
  },
  {
    ...shared,
    plugins: [dts({ tsconfig: 'tsconfig.json' }), mergeNamesakes],
    output: [declarations('esm', 'd.ts'), declarations('cjs', 'd.cts')],
  },
];
