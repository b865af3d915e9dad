import { resolve } from 'node:path';

/** One path that a glob matched, with forward slashes. */
export interface GlobMatch {
  cwd: string;
  base: string;
  path: string;
}

/** The options that change what a glob's characters mean. */
export interface SyntaxOptions {
  /** Let wildcards match names that start with a dot. Default: `false`. */
  dot?: boolean;
  /** Ignore letter case from the first wildcard on. Default: `false`. */
  nocase?: boolean;
  /** Read braces as themselves. Default: `false`. */
  nobrace?: boolean;
  /** Read `**` as `*`. Default: `false`. */
  noglobstar?: boolean;
  /** Turn off `+(a|b)` and its kind. Default: `false`. */
  noext?: boolean;
}

export interface GlobOptions extends SyntaxOptions {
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

export interface GlobSettings extends GlobOptions {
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
  return { ...options, cwd: resolve(cwd), uniqueBy, ignore: ignored };
}

function demand(holds: boolean, name: string, expected: string): void {
  if (!holds) throw new Error(`The \`${name}\` option must be ${expected}`);
}
