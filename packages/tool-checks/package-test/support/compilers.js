import babel from '@babel/core';
import swc from '@swc/core';
import esbuild from 'esbuild';
import { minify } from 'terser';
import ts from 'typescript';
import { fromRoot } from '../../src/paths.js';

const withBabel = (preset, options) => (code) =>
  babel.transformSync(code, {
    cwd: fromRoot('packages/tool-checks'),
    filename: 'module.js',
    sourceType: 'script',
    configFile: false,
    inputSourceMap: false,
    presets: [[preset, options]],
  }).code;

const withSwc = (loose) => (code) =>
  swc.transformSync(code, { isModule: false, jsc: { target: 'es5', loose } }).code;

/** What apps put their dependencies through, each with the oldest target that it can reach. */
export const compilers = {
  'React Native’s Babel preset': withBabel('module:@react-native/babel-preset', {}),
  'Babel’s preset-env': withBabel('@babel/preset-env', {}),
  'Babel’s preset-env in loose mode': withBabel('@babel/preset-env', { loose: true }),
  SWC: withSwc(false),
  'SWC in loose mode': withSwc(true),
  TypeScript: (code) =>
    ts.transpileModule(code, { compilerOptions: { target: 'es2015' }, fileName: 'module.js' })
      .outputText,
  esbuild: (code) => esbuild.transformSync(code, { target: 'es2015', minify: true }).code,
  terser: async (code) => (await minify(code, { toplevel: true })).code,
};
