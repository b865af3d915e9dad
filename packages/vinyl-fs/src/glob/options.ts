import { resolve } from 'node:path';
import type { GlobSyntaxOptions, PatternSettings } from '@galvatron/core';
import { library } from '#libs/lazy';
import { picomatchCompiler } from './picomatch-options.js';

/** One path that a glob matched, with forward slashes. */
export interface GlobMatch {
  cwd: string;
  base: string;
  path: string;
}

export interface GlobOptions extends GlobSyntaxOptions {
  /** Another name for `noext`. */
  noextglob?: boolean;
  /** The folder that relative globs start from. Default: `process.cwd()`. */
  cwd?: string;
  /** The folder that globs with a leading slash start from. Default: the file system's root. */
  root?: string;
  /** Each file's `base`. Default: the folder before the glob's first wildcard. */
  base?: string;
  /** Use `cwd` as `base`. Default: `false`. */
  cwdbase?: boolean;
  /** Accept a literal path that is missing, and an empty list of globs. Default: `false`. */
  allowEmpty?: boolean;
  /** Globs that exclude files from every other glob. Default: `[]`. */
  ignore?: string | readonly string[];
  /** What makes two matches the same. Default: `'path'`. */
  uniqueBy?: keyof GlobMatch | ((match: GlobMatch) => unknown);
}

export interface GlobSettings extends GlobOptions, PatternSettings {
  cwd: string;
  ignore: readonly string[];
  uniqueBy: NonNullable<GlobOptions['uniqueBy']>;
}

export function checkGlobOptions(options: GlobOptions): GlobSettings {
  const { cwd = process.cwd(), uniqueBy = 'path', ignore = [], base } = options;
  demand(typeof cwd === 'string', 'cwd', 'a string');
  for (const name of ['dot', 'cwdbase', 'allowEmpty'] as const) {
    demand(options[name] === undefined || typeof options[name] === 'boolean', name, 'a boolean');
  }
  demand(typeof uniqueBy === 'string' || typeof uniqueBy === 'function', 'uniqueBy', 'a string or function');
  demand(!base || typeof base === 'string', 'base', 'a string if specified');
  const ignored = [ignore].flat();
  demand(
    ignored.every((glob) => typeof glob === 'string'),
    'ignore',
    'a string or array',
  );
  const minimatch: GlobSettings['minimatch'] = () => library('minimatch');
  const compileName = picomatchCompiler(options);
  return {
    ...options,
    cwd: resolve(cwd),
    uniqueBy,
    ignore: ignored,
    minimatch,
    compileName,
    groupsMatchDot: true,
  };
}

function demand(holds: boolean, name: string, expected: string): void {
  if (!holds) throw new Error(`The \`${name}\` option must be ${expected}`);
}
