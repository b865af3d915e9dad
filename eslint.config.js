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
  {
    files: ['{packages,libs}/*/src/**/*.ts'],
    ignores: tests,
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            ':matches(PropertyDefinition, MethodDefinition[kind!="constructor"], TSParameterProperty)[accessibility="private"]',
          message: 'Write a private member as #name.',
        },
        {
          selector:
            'AssignmentExpression:not(ExpressionStatement > *, ForStatement > *, ForStatement > SequenceExpression > *)',
          message: 'Give an assignment a statement of its own.',
        },
      ],
    },
  },
  // The runtime is lowered to ES5, where a spread would need a helper.
  { files: ['packages/*/src/runtime/**', 'libs/page/src/**'], rules: { 'prefer-spread': 'off' } },
  {
    files: ['examples/*/src/**'],
    languageOptions: { globals: { ...globals.browser, ...globals.amd } },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    ignores: ['packages/galvatron/**', 'packages/core/**', ...tests],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^(galvatron($|[-/])|@galvatron/(?!core($|/))|(\\.\\./)+[^/.]+/src/)',
              message: 'Inside the workspace a package depends on @galvatron/core alone.',
            },
            {
              regex: '^#libs/(scan|bundle|glob)$',
              message: 'Import this from @galvatron/core. A second copy would have a memory of its own.',
            },
          ],
        },
      ],
    },
  },
  {
    files: ['libs/*/src/**/*.ts'],
    ignores: tests,
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^(galvatron($|[-/])|@galvatron/|(\\.\\./)+.+/src/)',
              message: 'A library imports only #contracts and other libraries.',
            },
          ],
        },
      ],
    },
  },
  {
    files: ['tooling/testing/**/*.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^(galvatron($|[-/])|@galvatron/|(\\.\\./)+packages/)',
              message:
                "The packages' tests import this folder, so it imports no package. Take the plugin as an argument.",
            },
          ],
        },
      ],
    },
  },
);
