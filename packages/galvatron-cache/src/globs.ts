import { createRequire } from 'node:module';
import { relative, resolve } from 'node:path';
import { checkGlobLimits } from '@galvatron/core';
import type Picomatch from 'picomatch';
import type * as Tinyglobby from 'tinyglobby';
import { PLUGIN } from './errors.js';
import { globBelow, isWithin, toPosix } from './paths.js';

const picomatch = (): typeof Picomatch => createRequire(import.meta.url)('picomatch');
const tinyglobby = (): typeof Tinyglobby => createRequire(import.meta.url)('tinyglobby');

/** Plain parentheses are part of a name. A backslash before a bracket is an escape, which only a glob has. */
const SYNTAX = /[*?]|\[[^/]+\]|\{.*\}|[@!+]\(.*\)|\([^()|]*\|.*\)|\\[[({]/s;

/** A glob, split into the folder that it starts from and the pattern below that folder. */
interface SplitGlob {
  folder: string;
  pattern: string;
}

/** `!(a).js` is no negation. It matches every script but `a.js`. */
export const isNegation = (glob: string): boolean => glob.startsWith('!') && !glob.startsWith('!(');

export const isGlob = (text: string, cwd: string): boolean => SYNTAX.test(globBelow(cwd, text));

export function splitGlob(glob: string, cwd: string): SplitGlob {
  checkGlobLimits([glob], PLUGIN);
  const names = globBelow(cwd, glob).split('/');
  const firstPattern = names.findIndex((name) => /[*?[{(]/.test(name));
  const cut = firstPattern === -1 ? names.length - 1 : firstPattern;
  const folder = names.slice(0, cut).map((name) => `${name}/`);
  return { folder: resolve(cwd, folder.join('')), pattern: names.slice(cut).join('/') };
}

/** The files that `gulp.src` would find, as sorted absolute paths. */
export function filesMatching(glob: string, cwd: string): string[] {
  const { folder, pattern } = splitGlob(glob, cwd);
  // picomatch lets `!(a)` match a name that starts with a dot.
  const ignore = /(?:^|[/{,(|])\./.test(pattern) ? [] : ['**/.*', '**/.*/**'];
  return tinyglobby()
    .globSync(spellings(pattern), { cwd: folder, ignore, expandDirectories: false })
    .sort()
    .map((name) => resolve(folder, name));
}

/** A test of absolute paths, in which wildcards also match names that start with a dot. */
export function globMatcher(glob: string, cwd: string): (path: string) => boolean {
  const { folder, pattern } = splitGlob(glob, cwd);
  const matches = picomatch()(spellings(pattern), { dot: true, posix: true });
  return (path) => isWithin(folder, path) && matches(toPosix(relative(folder, path)));
}

/** The files that `inputs` matches. Here a folder means all that it holds, and dot files count. */
export function inputFiles(globs: string[], cwd: string): string[] {
  if (globs.length === 0) return [];
  const patterns = globs.map((glob) =>
    isNegation(glob) ? `!${globBelow(cwd, glob.slice(1))}` : globBelow(cwd, glob),
  );
  return tinyglobby()
    .globSync(patterns, { cwd, dot: true })
    .sort()
    .map((name) => resolve(cwd, name));
}

/** Brackets and parentheses are common in names, so they match as syntax and also as themselves. */
function spellings(pattern: string): string[] {
  // To picomatch, `a/**` also matches a file that is named `a`.
  const asSyntax = pattern.replace(/\/\*\*$/, '/**/*');
  const asText = asSyntax.replace(/\\.|[[\]()]|^!/g, (mark) => (mark.length > 1 ? mark : `\\${mark}`));
  return [...new Set([asSyntax, asText])];
}
