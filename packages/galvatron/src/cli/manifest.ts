import { resolve } from 'node:path';
import type { VinylFile } from '@galvatron/core';
import { isBuffered } from '#libs/text';
import type { BuildContext } from './build-context.js';
import type { Command } from './flags/arguments.js';
import { outputFile } from './outputs.js';
import { through } from './streams.js';

/** The file for --manifest, if it is asked for. `files` must still have their records, and their paths from the base. */
export async function manifestOf(
  files: VinylFile[],
  command: Command,
  context: BuildContext,
): Promise<VinylFile[]> {
  const path = command.manifest;
  if (path === undefined) return [];
  const { manifest } = await import('galvatron-manifest');
  const given = new Set(files);
  const emitted = await through<VinylFile>(files, manifest(undefined, { onWarning: context.warn }));
  return emitted
    .filter((file) => !given.has(file))
    .filter(isBuffered)
    .map(({ contents }) => outputFile(resolve(path), contents));
}
