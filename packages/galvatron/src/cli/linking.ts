import type { TracedFile, VinylFile } from '@galvatron/core';
import { isScript } from '@galvatron/core/bundle';
import type { LinkedFile } from 'galvatron-link';
import type { Command } from './flags/arguments.js';
import type { BuildContext } from './build-context.js';
import { through } from './streams.js';
import type { TracedBundle } from './styling.js';

/** Links all the bundles at once, so that they can share chunks. Gives every file to write, below the base. */
export async function linkBundles(
  bundles: TracedBundle[],
  files: TracedFile[],
  assets: TracedFile[],
  command: Command,
  context: BuildContext,
): Promise<(VinylFile & Partial<LinkedFile>)[]> {
  const { link } = await import('galvatron-link');
  const names = new Map(
    bundles.flatMap(({ name, entries }) => entries.map((entry) => [entry, name] as const)),
  );
  const output = (entry: VinylFile): string => names.get(entry) ?? entry.relative;
  const stream = link({
    ...command.form,
    ...command.link,
    output,
    manifest: command.hashManifest,
    onWarning: context.warn,
  });
  return through([...files.filter(isScript), ...assets], stream);
}

/** By source path: how many bytes of each script are left. */
export function linkedSizes(
  files: TracedFile[],
  outputs: (VinylFile & Partial<Pick<LinkedFile, 'modules'>>)[],
): Map<string, number> {
  const sizes = new Map(files.filter(isScript).map(({ trace }) => [trace.path, 0]));
  for (const [path, size] of outputs.flatMap(({ modules = {} }) => Object.entries(modules)))
    sizes.set(path, Math.max(size, sizes.get(path) ?? 0));
  return sizes;
}
