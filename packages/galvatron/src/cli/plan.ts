import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import type { VinylFile } from '@galvatron/core';
import { commandError } from './errors.js';

export interface PlannedBundle {
  path: string;
  entries: VinylFile[];
}

export interface Plan {
  /** Where stylesheets and assets go. */
  folder: string;
  bundles: PlannedBundle[];
}

/** A file gets all the entries. A folder gets a bundle for each, laid out as the entries are. */
export function planBundles(entries: VinylFile[], output: string): Plan {
  const path = resolve(output);
  const isFolder =
    /[/\\]$/.test(output) ||
    (statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? !/\.[cm]?js$/i.test(path));
  if (!isFolder) return { folder: dirname(path), bundles: [{ path, entries }] };

  let shared = dirname(entries[0]?.path ?? '');
  while (!entries.every((entry) => entry.path.startsWith(join(shared, sep))) && shared !== dirname(shared))
    shared = dirname(shared);
  const bundles = entries.map((entry) => ({
    path: join(path, relative(shared, entry.path).replace(/(?:\.[^./\\]+)?$/, '.js')),
    entries: [entry],
  }));
  return { folder: path, bundles };
}

/** Refuses to write over a source, or to write two files to one path. */
export function checkOutputs(outputs: VinylFile[], sources: Set<string>): void {
  const taken = new Set<string>();
  for (const { path } of outputs) {
    if (existsSync(path) && sources.has(realpathSync.native(path))) {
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
