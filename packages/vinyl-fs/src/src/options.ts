import { createResolver, type Resolver } from '@galvatron/core';
import type { GlobOptions } from '../glob/options.js';
import type { PerFile } from '../per-file.js';

export interface SrcOptions extends GlobOptions {
  /** Read contents into a buffer, rather than give a stream. Default: `true`. */
  buffer?: PerFile<boolean>;
  /** Read contents at all. Default: `true`. */
  read?: PerFile<boolean>;
  /** Leave out files that have not changed after this time. Default: none. */
  since?: PerFile<Date | number>;
  /** Drop a byte-order mark. Default: `true`. */
  removeBOM?: PerFile<boolean>;
  /** The encoding to convert to UTF-8 from. `false` keeps every byte. Default: `'utf8'`. */
  encoding?: PerFile<string | false>;
  /** Set `file.sourceMap`, from the file's own map if it has one. Default: `false`. */
  sourcemaps?: PerFile<boolean>;
  /** Read what a link leads to, rather than the link. Default: `true`. */
  resolveSymlinks?: PerFile<boolean>;
  /** Leave out folders. Default: `false`. */
  nodir?: PerFile<boolean>;
  /** The older name of `removeBOM`. */
  stripBOM?: PerFile<boolean>;
  /** The older name of `resolveSymlinks`. */
  followSymlinks?: PerFile<boolean>;
  /** Has no effect: the stream always passes on what is piped in. */
  passthrough?: boolean;
}

const config = {
  buffer: { type: 'boolean', default: true },
  read: { type: 'boolean', default: true },
  since: { type: 'date', default: false },
  removeBOM: { type: 'boolean', default: true },
  encoding: { type: ['string', 'boolean'], default: 'utf8' },
  sourcemaps: { type: 'boolean', default: false },
  resolveSymlinks: { type: 'boolean', default: true },
  nodir: { type: 'boolean', default: false },
} as const;

export type SrcResolver = Resolver<typeof config>;

export function resolveSrcOptions(options: SrcOptions): SrcResolver {
  // Inherited options count too, which a spread would lose.
  const renamed = Object.create(options, {
    removeBOM: { value: options.removeBOM ?? options.stripBOM },
    resolveSymlinks: { value: options.resolveSymlinks ?? options.followSymlinks },
  });
  return createResolver(config, renamed);
}
