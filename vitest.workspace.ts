import { readdirSync, readFileSync } from 'node:fs';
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

/** A mocked module stays mocked until its process ends, so such tests cannot share one. */
function mocksModules(folder: string): boolean {
  return readdirSync(at(folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.test.ts'))
    .some((name) => /\bvi\.(?:mock|doMock)\(/.test(readFileSync(at(`${folder}/${name}`), 'utf8')));
}

const project = (name: string, root: string, tests = `${root}/src`): TestProjectInlineConfiguration => ({
  plugins: [embedForVitest],
  resolve: { alias },
  test: {
    name,
    root: at(root),
    isolate: mocksModules(tests),
    setupFiles: at('tooling/fresh-start.ts'),
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});

export default [
  ...readdirSync(at('packages')).map((name) => project(name, `packages/${name}`)),
  ...readdirSync(at('libs')).map((name) => project(`libs/${name}`, `libs/${name}`)),
  project('workspace', 'tooling', 'tooling'),
];
