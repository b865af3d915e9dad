import type { Duplex } from 'node:stream';
import type File from 'vinyl';
import { prepareGlobs } from '../glob/index.js';
import type { GlobMatch } from '../glob/options.js';
import { resolveSrcOptions, type SrcOptions, type SrcResolver } from './options.js';
import { readContents } from './read-contents.js';
import { SourceStream } from './source-stream.js';
import { createStatReader } from './stat.js';

/** A stream of the files that match `globs`. Files that are piped into it come first. */
export function src(globs: string | readonly string[], options?: SrcOptions | null): Duplex {
  const given = typeof options === 'object' && options !== null ? options : {};
  const list = prepareGlobs(globs, given);
  const resolver = resolveSrcOptions(given);
  const { follows, statFile } = createStatReader(resolver);

  function load(match: GlobMatch): File | Promise<File> | undefined {
    const file = statFile(match);
    if (isLeftOut(file, resolver)) return undefined;
    const reading = readContents(file, resolver);
    return reading ? reading.then(() => withSourceMap(file, resolver)) : withSourceMap(file, resolver);
  }

  return new SourceStream(() => list(follows), load);
}

function isLeftOut(file: File, options: SrcResolver): boolean {
  const since = options.resolve('since', file);
  if (since && file.stat && file.stat.mtime <= since && file.stat.ctime <= since) return true;
  return options.resolve('nodir', file) && file.isDirectory();
}

function withSourceMap(file: File, options: SrcResolver): File | Promise<File> {
  if (!options.resolve('sourcemaps', file)) return file;
  return import('../source-maps/load.js').then(({ loadSourceMap }) => loadSourceMap(file)).then(() => file);
}
