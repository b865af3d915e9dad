import { relative } from 'node:path';
import { GlobProgress, isNegatedGlob, parseGlob, walkGlob, withGlobErrors, type Glob } from '@galvatron/core';
import { library } from '#libs/lazy';
import { toPosix } from '#libs/paths';
import { isFile } from '#libs/resolve';
import { PLUGIN } from './errors.js';

const minimatch = (): typeof import('minimatch') => library('minimatch');

const NOTHING = GlobProgress.union([]);

export const readGlob = (glob: string, cwd: string, dot = false): Glob =>
  withGlobErrors(glob, PLUGIN, () => parseGlob(glob, { cwd, dot, minimatch, acceptsLargeBraces: true }));

/** The files that `gulp.src` would find, as absolute paths. */
export function filesMatching(glob: Glob, excluded = NOTHING): string[] {
  const paths = glob.isLiteral
    ? [glob.start].filter((path) => !excluded.afterPath(path).matches(false))
    : [...walkGlob({ ...glob, excluded, follows: () => true })].flatMap((found) => found?.path ?? []);
  return paths.filter(isFile);
}

/** A test of absolute paths, in which wildcards also match names that start with a dot. */
export function globMatcher(glob: string, cwd: string): (path: string) => boolean {
  const { wanted } = readGlob(glob, cwd, true);
  return (path) => wanted.afterPath(path).matches(false);
}

/** The files that `inputs` matches. Here a folder means all that it holds, and dot files count. */
export function inputFiles(globs: string[], cwd: string): string[] {
  const withContents = (glob: string): Glob[] =>
    [glob, `${glob.replace(/\/$/, '')}/**`].map((text) => readGlob(text, cwd, true));
  const negations = globs.filter(isNegatedGlob).flatMap((glob) => withContents(glob.slice(1)));
  const excluded = GlobProgress.union(negations.map(({ wanted }) => wanted));
  const files = globs
    .filter((glob) => !isNegatedGlob(glob))
    .flatMap(withContents)
    .flatMap((glob) => filesMatching(glob, excluded));

  // The order is part of the key, so a change to it would lose every stored entry.
  const byName = new Map(files.map((path) => [toPosix(relative(cwd, path)), path]));
  return [...byName].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, path]) => path);
}
