import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { TestProjectInlineConfiguration } from 'vitest/config';
import { runtimeConstants } from './packages/galvatron-globalize/build-runtime.js';

const at = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Tests import the packages' source, so one package can be tested without building the rest. */
const alias = [
  { find: '@galvatron/core/scan', replacement: at('packages/core/src/scan/index.ts') },
  { find: /^@galvatron\/([\w-]+)$/, replacement: at('packages/$1/src/index.ts') },
  { find: /^(galvatron(?:-\w+)?)$/, replacement: at('packages/$1/src/index.ts') },
  { find: /^#testing\/(.+)$/, replacement: at('tooling/testing/$1.ts') },
];

const define = runtimeConstants();

const project = (name: string, root: string): TestProjectInlineConfiguration => ({
  // vitest empties the object that it is given.
  define: { ...define },
  resolve: { alias },
  test: { name, root: at(root), testTimeout: 60_000, hookTimeout: 120_000 },
});

export default [
  ...readdirSync(at('packages')).map((name) => project(name, `packages/${name}`)),
  project('workspace', 'tooling'),
];
