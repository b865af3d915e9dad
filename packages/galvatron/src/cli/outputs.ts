import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { SourceMap, TracedFile, VinylFile } from '@galvatron/core';
import Vinyl from '@galvatron/vinyl';
import { sourceUrl } from '#libs/paths';
import { commandError } from './errors.js';

/** The sources of `map` are paths from `base`. In a map that is written, they are URLs from its own folder. */
export function outputFile(path: string, contents: Buffer, map?: SourceMap, base = ''): VinylFile {
  const file = new Vinyl({ base: dirname(path), path, contents }) as VinylFile;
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
    const isInPlace = path === (file as Partial<TracedFile>).trace?.path;
    if (isInPlace || placed.get(path)?.equals(contents)) return [];
    placed.set(path, contents);
    return outputFile(path, contents, file.sourceMap, file.base);
  });
}

/** Refuses to write over a source, or to write two files to one path. */
export function checkOutputs(outputs: VinylFile[], isSource: (path: string) => boolean): void {
  const taken = new Set<string>();
  for (const { path } of outputs) {
    if (existsSync(path) && isSource(realpathSync.native(path))) {
      throw commandError(
        'OUTPUT_IS_SOURCE',
        'This is one of the sources, and writing here would destroy it. Choose another output.',
        path,
      );
    }
    if (taken.has(path))
      throw commandError('OUTPUT_CLASH', 'Two outputs would be written here. Rename one of them.', path);
    taken.add(path);
  }
}
