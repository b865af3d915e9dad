import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll } from 'vitest';
import { callableExports } from '../package-build.js';
import { root } from './workspace.js';

/**
 * For tests that need a process of their own: builds one package from source, with core inside it, and gives a path
 * to `require`. It lies in the package, where its dependencies are found, until the test file ends.
 */
export function freshBuild(folder) {
  const cache = join(root, 'packages', folder, 'node_modules/.cache');
  mkdirSync(cache, { recursive: true });
  const outfile = join(mkdtempSync(join(cache, 'build-')), 'index.cjs');
  afterAll(() => rmSync(join(outfile, '..'), { recursive: true }));
  buildSync({
    entryPoints: [join(root, 'packages', folder, 'src/index.ts')],
    tsconfig: join(root, 'tsconfig.json'),
    outfile,
    bundle: true,
    platform: 'node',
    packages: 'external',
    define: { 'import.meta.url': '__filename' },
    footer: { js: callableExports },
  });
  return outfile;
}
