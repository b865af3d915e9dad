import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const tests = ['**/*.test.ts', '**/testing/**'];

export default defineConfig(
  { ignores: ['**/dist/', '**/node_modules/', 'bench/work/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['**/*.ts'],
    ignores: tests,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  // The runtime is lowered to ES5, where a spread would need a helper.
  { files: ['packages/*/src/runtime/**', 'packages/core/src/page/**'], rules: { 'prefer-spread': 'off' } },
  {
    files: ['examples/*/src/**'],
    languageOptions: { globals: { ...globals.browser, ...globals.amd } },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    ignores: ['packages/galvatron/**', ...tests],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^(galvatron($|[-/])|@galvatron/(?!core($|/))|(\\.\\./)+[^/.]+/src/)',
              message: 'Inside the workspace a package depends on @galvatron/core alone.',
            },
          ],
        },
      ],
    },
  },
);
