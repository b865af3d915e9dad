import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { TestProjectInlineConfiguration } from 'vitest/config';
import { embedForVitest } from './tooling/embed.js';

const at = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Tests import the packages' source, so one package can be tested without building the rest. */
const alias = [
  { find: /^@galvatron\/core\/(\w+)$/, replacement: at('packages/core/src/$1.ts') },
  { find: '#contracts', replacement: at('packages/core/src/contracts.ts') },
  { find: /^#libs\/([\w-]+)$/, replacement: at('libs/$1/src/index.ts') },
  { find: /^@galvatron\/([\w-]+)$/, replacement: at('packages/$1/src/index.ts') },
  { find: /^(galvatron(?:-\w+)?)$/, replacement: at('packages/$1/src/index.ts') },
  { find: /^#testing\/(.+)$/, replacement: at('tooling/testing/$1.ts') },
];

const project = (name: string, root: string): TestProjectInlineConfiguration => ({
  plugins: [embedForVitest],
  resolve: { alias },
  test: { name, root: at(root), testTimeout: 60_000, hookTimeout: 120_000 },
});

export default [
  ...readdirSync(at('packages')).map((name) => project(name, `packages/${name}`)),
  ...readdirSync(at('libs')).map((name) => project(`libs/${name}`, `libs/${name}`)),
  project('workspace', 'tooling'),
];
