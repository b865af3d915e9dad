import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { SourceMap, TracedFile, VinylFile } from '@galvatron/core';
import Vinyl from '@galvatron/vinyl';
import type { MaybeTraced } from '#libs/graph';
import { sourceUrl } from '#libs/paths';
import { isBuffered } from '#libs/text';
import type { BuildContext } from './build-context.js';
import { commandError } from './errors.js';

const STYLESHEET = /\.css$/i;

/** All that a build has made, before any of it is written. */
export interface BuildResult {
  /** The folder that stands for the base. */
  root: string;
  outputs: VinylFile[];
  traced: TracedFile[];
  /** For the report, by source path. */
  sizes: Map<string, number>;
}

export function scriptSizes(traced: TracedFile[]): Map<string, number> {
  return new Map(traced.filter(isBuffered).map(({ trace, contents }) => [trace.path, contents.length]));
}

/** The sources of `map` are paths from `base`. In a map that is written, they are URLs from its own folder. */
export function outputFile(path: string, contents: Buffer, map?: SourceMap, base = ''): VinylFile {
  const file: VinylFile = new Vinyl({ base: dirname(path), path, contents });
  const urlOf = (source: string): string => sourceUrl(source, base, file.base);
  if (map?.mappings) file.sourceMap = { ...map, file: basename(path), sources: map.sources.map(urlOf) };
  return file;
}

/** Moves files from below the base to below the root. Several bundles may each have brought the same one. */
export function placeOutputs(files: VinylFile[], root: string): VinylFile[] {
  const placed = new Map<string, Buffer>();
  return files.flatMap((file) => {
    const path = join(root, file.relative);
    const contents = file.contents as Buffer;
    // An output folder may be the project itself, where each asset already is.
    const isInPlace = !STYLESHEET.test(path) && !isHashManifest(file) && isAtSource(file, path);
    if (isInPlace || placed.get(path)?.equals(contents)) return [];
    placed.set(path, contents);
    const output = outputFile(path, contents, file.sourceMap, file.base);
    return isHashManifest(file) ? Object.assign(output, { isManifest: true }) : output;
  });
}

export function isHashManifest(file: VinylFile): boolean {
  return 'isManifest' in file;
}

/**
 * When the outputs go into the project itself, a stylesheet's place is that of its source. An unchanged one is left
 * there. One that was scoped, inlined or joined goes beside it.
 */
export function sparingSources(files: VinylFile[], root: string, context: BuildContext): VinylFile[] {
  return files.flatMap((file) => {
    const path = join(root, file.relative);
    if (!STYLESHEET.test(path) || !isAtSource(file, path)) return file;
    if (!context.streams.some(({ inputs }) => inputs.read.has(path))) return file;
    if (isBuffered(file) && readFileSync(path).equals(file.contents)) return [];
    const moved = file.clone({ contents: false });
    moved.path = file.path.replace(STYLESHEET, '.out$&');
    const reason = `The built stylesheet would replace this source, so it is written beside it as ${basename(moved.path)}. Link that file, or choose an output folder such as dist.`;
    context.warn(commandError('OUTPUT_IS_SOURCE', reason, path));
    return moved;
  });
}

/** A joined stylesheet, or a file that a transform has added, has a record but may have no file on disk. */
function isAtSource(file: MaybeTraced, path: string): boolean {
  return path === file.trace?.path && existsSync(path);
}
