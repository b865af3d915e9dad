import { resolve } from 'node:path';
import { isNegatedGlob } from '@galvatron/core';
import { isWithin } from '#libs/paths';
import { refuse } from './errors.js';
import { globMatcher } from './globs.js';
import { namedCaches } from './stores/registry.js';

/** Takes what any watcher's `change` event gives: gulp 3 passes `{ path }`, and later ones the path. */
export function expireFiles(target: string | { path: string }): void {
  const text: unknown = typeof target === 'string' ? target : target?.path;
  if (typeof text !== 'string' || text === '') refuse('file to expire', 'a path, a glob or { path }', target);

  const literal = resolve(text);
  const mayBeGlob = typeof target === 'string' && /[*?[{(]/.test(text);
  const matchesGlob = mayBeGlob ? expiredBy(text) : undefined;
  for (const named of namedCaches().values()) {
    named.expire((path) => isWithin(literal, path) || matchesGlob?.(path) === true);
  }
}

/** `!glob` stands for every file that the glob does not match. */
function expiredBy(glob: string): (path: string) => boolean {
  if (!isNegatedGlob(glob)) return globMatcher(glob, process.cwd());
  const isSpared = globMatcher(glob.slice(1), process.cwd());
  return (path) => !isSpared(path);
}
