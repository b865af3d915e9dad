import { createRequire } from 'node:module';
import { relative, resolve } from 'node:path';
import { checkGlobLimits } from '@galvatron/core';
import type Picomatch from 'picomatch';
import { PLUGIN, refuse } from './errors.js';
import { globBelow, isWithin, toPosix } from './paths.js';
import { shelves } from './stores/shelf.js';

/** Takes what any watcher's `change` event gives: gulp 3 passes `{ path }`, and later ones the path. */
export function expireFiles(target: string | { path: string }): void {
  const text: unknown = typeof target === 'string' ? target : target?.path;
  if (typeof text !== 'string' || text === '') refuse('file to expire', 'a path, a glob or { path }', target);

  const literal = resolve(text);
  const matchesGlob = typeof target === 'string' && /[*?[{(]/.test(text) ? globMatcher(text) : undefined;
  for (const shelf of shelves().values()) {
    shelf.expire((path) => isWithin(literal, path) || matchesGlob?.(path) === true);
  }
}

function globMatcher(glob: string): (path: string) => boolean {
  checkGlobLimits([glob], PLUGIN);
  const picomatch = createRequire(import.meta.url)('picomatch') as typeof Picomatch;
  const cwd = process.cwd();
  const matches = picomatch(globBelow(cwd, glob), { dot: true });
  return (path) => matches(toPosix(relative(cwd, path))) || matches(toPosix(path));
}
