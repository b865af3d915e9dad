import type { Resolver } from '@galvatron/core';
import type { PerFile } from '../per-file.js';

/** The options that `dest` and `symlink` share. */
export interface OutputOptions {
  /** What the output folder is relative to. Default: `process.cwd()`. */
  cwd?: PerFile<string>;
  /** An older option: a folder, relative to `cwd`, to use in place of the output folder. Default: none. */
  base?: PerFile<string>;
  /** The mode of each file's folder. Default: the process's mode for new folders. */
  dirMode?: PerFile<number>;
  /** Replace what is already at the path. Default: `true`. */
  overwrite?: PerFile<boolean>;
  /** Make links relative to their own folder. Default: `false`. */
  relativeSymlinks?: PerFile<boolean>;
  /** On Windows, link to folders with junctions. Default: `true`. */
  useJunctions?: PerFile<boolean>;
}

export const outputConfig = {
  cwd: { type: 'string', default: (): string => process.cwd() },
  base: { type: 'string', default: false },
  dirMode: { type: 'number', default: 0 },
  overwrite: { type: 'boolean', default: true },
  relativeSymlinks: { type: 'boolean', default: false },
  useJunctions: { type: 'boolean', default: true },
} as const;

export type OutputResolver = Resolver<typeof outputConfig>;
