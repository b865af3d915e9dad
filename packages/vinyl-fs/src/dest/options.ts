import type { Resolver } from '@galvatron/core';
import type File from 'vinyl';
import { outputConfig, type OutputOptions } from '../output/options.js';
import type { PerFile } from '../per-file.js';

export interface SourceMapOptions {
  /** The folder for map files, relative to the output folder. Default: none, so maps are inline. */
  path?: string;
  /** Append the `sourceMappingURL` comment. Default: `true`. */
  addComment?: boolean;
  /** Keep `sourcesContent` in the map. Default: `true`. */
  includeContent?: boolean;
}

export interface DestOptions extends OutputOptions {
  /** The mode of each file. Default: `file.stat.mode`, or else the process's mode for new files. */
  mode?: PerFile<number>;
  /** Add to the end of an existing file. Default: `false`. */
  append?: PerFile<boolean>;
  /** The encoding to convert to from UTF-8. `false` keeps every byte. Default: `'utf8'`. */
  encoding?: PerFile<string | false>;
  /** Write `file.sourceMap`: inline when `true`, or to the folder that a string names. Default: `false`. */
  sourcemaps?: PerFile<boolean | string | SourceMapOptions>;
  /** Give each file the time of writing, rather than the times in `file.stat`. Default: `false`. */
  touch?: PerFile<boolean>;
  /** Write into an existing file, which keeps its ACL, rather than rename a new one over it. Default: `false`. */
  inPlace?: PerFile<boolean>;
}

function plainObject(value: unknown): SourceMapOptions | undefined {
  const isPlain = typeof value === 'object' && value !== null && value.toString === Object.prototype.toString;
  return isPlain ? value : undefined;
}

export const destConfig = {
  ...outputConfig,
  mode: { type: 'number', default: (file: File): number | undefined => file.stat?.mode },
  append: { type: 'boolean', default: false },
  encoding: { type: ['string', 'boolean'], default: 'utf8' },
  sourcemaps: { type: [plainObject, 'string', 'boolean'], default: false },
  touch: { type: 'boolean', default: false },
  inPlace: { type: 'boolean', default: false },
} as const;

export type DestResolver = Resolver<typeof destConfig>;
