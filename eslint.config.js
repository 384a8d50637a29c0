import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Forbids the files under `folder` to import what matches `regex`. */
function forbid(folder, regex) {
  const message =
    'Imports point one way: support ← order ← tree ← window ← collections ← the rest.';
  return {
    files: [`packages/lib-${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
}

export default defineConfig(
  globalIgnores(['**/dist', '**/.cache', '**/.stryker-tmp', '**/reports', 'coverage']),
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['{packages/*,bench}/src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  forbid('core/src/support', '^(?!\\./)'),
  forbid('core/src/order', '^(?!\\./|\\.\\./support/)'),
  forbid('core/src/tree', '^(?![./]+((support|order|search)/)?[\\w-]+\\.js$)'),
  forbid('core/src/types', '^(?!\\./|\\.\\./order/)'),
  forbid('core/src/window', '^(?!\\./|\\.\\./(support|order|tree|types)/)'),
  forbid('core/src/collections', '^(?!\\./|\\.\\./(support|order|tree|types|window)/)'),
  forbid(
    'core/src/{inspect,memo}',
    '^(?!\\./|\\.\\./(support|order|tree|types|window|collections)/)',
  ),
  forbid('merge/src', '^\\.\\./|^sortwood/'),
  forbid('history/src', '^\\.\\./|^sortwood/(?!merge$)|^#core/(?!support/)'),
  forbid('codec/src', '^\\.\\./|^sortwood/(?!history$)'),
  forbid('persist/src', '^\\.\\./\\.\\./|^sortwood/(persist|redux)|^#core/(?!support/)'),
  forbid('redux/src', '^\\.\\./|^sortwood/redux|^#core/(?!support/)'),
);
