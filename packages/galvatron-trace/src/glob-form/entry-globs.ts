import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import {
  checkGlobLimits,
  GlobProgress,
  isNegatedGlob,
  parseGlob,
  walkGlob,
  withGlobErrors,
  type Glob,
} from '@galvatron/core';
import { codeOf } from '#libs/errors';
import { PLUGIN, traceError } from '../errors.js';
import { GLOBS } from '../libraries.js';

/** The paths of the files that match, in the order of the globs. A negation takes away from the globs before it. */
export function findEntries(globs: readonly string[], cwd: string): string[] {
  checkGlobLimits(globs, PLUGIN);
  if (globs.every(isNegatedGlob)) {
    throw traceError('NO_ENTRY', 'trace(globs) needs at least one glob that is not a negation.');
  }
  const exclusions = globs.map((glob) => (isNegatedGlob(glob) ? parseNegation(glob, cwd) : []));
  const paths = globs.flatMap((glob, index) =>
    isNegatedGlob(glob) ? [] : findFiles(glob, GlobProgress.union(exclusions.slice(index).flat()), cwd),
  );
  if (paths.length === 0)
    throw traceError('NO_ENTRY', `The negations leave no file of ${JSON.stringify(globs)}.`);
  return [...new Set(paths)];
}

function parse(glob: string, cwd: string, dot: boolean): Glob {
  return withGlobErrors(glob, PLUGIN, () => parseGlob(glob, { ...GLOBS, cwd, dot }));
}

/** Entries are files, so a negation that matches a folder stands for the files in it. */
function parseNegation(glob: string, cwd: string): GlobProgress[] {
  return [glob.slice(1), `${glob.slice(1)}/**`].map((text) => parse(text, cwd, true).wanted);
}

function findFiles(text: string, excluded: GlobProgress, cwd: string): string[] {
  // A file that exists is that file, whatever characters its name holds.
  const named = resolve(cwd, text);
  if (isFile(named)) return excluded.afterPath(named).matches(false) ? [] : [named];

  const glob = parse(text, cwd, false);
  if (glob.isLiteral && isFile(glob.start)) {
    return excluded.afterPath(glob.start).matches(false) ? [] : [glob.start];
  }
  const found = glob.isLiteral ? [] : [...walkGlob({ ...glob, excluded, follows: () => true })];
  // With forward slashes, Windows gives the same order as other systems.
  const files = found.flatMap((match) =>
    match && isFile(match.path) ? { ...match, key: match.path.replaceAll('\\', '/') } : [],
  );
  if (files.length === 0) throw traceError('NO_ENTRY', `No file matches '${text}' in ${cwd}.`);
  return files.sort((a, b) => a.rank - b.rank || (a.key < b.key ? -1 : 1)).map(({ path }) => path);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch (error) {
    // A glob may be too long for a file name, or hold characters that Windows forbids in one.
    const code = codeOf(error) ?? '';
    if (['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG', 'EINVAL'].includes(code)) return false;
    throw error;
  }
}
