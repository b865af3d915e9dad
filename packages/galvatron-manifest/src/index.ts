import { resolve } from 'node:path';
import type { Transform } from 'node:stream';
import type { VinylFile } from '@galvatron/core';
import type { Warn } from '#libs/errors';
import { fileBeside, Outputs } from '#libs/outputs';
import { Stage } from '#libs/stream';
import { checkEntries, checkPlace } from './checks.js';
import { describe, type Manifest, type ManifestChunk } from './describe.js';
import { keysFrom } from './keys.js';
import { settle, type ManifestOptions, type Settings } from './options.js';

export type { Manifest, ManifestChunk, ManifestOptions };

/** A stream that passes every file on, and adds `.vite/manifest.json`, which says what a page needs for each entry. */
export function manifest(options?: ManifestOptions): Transform;
/** The same, with `name` as the manifest's path from the base. */
export function manifest(name: string | undefined, options?: ManifestOptions): Transform;
export function manifest(first?: string | ManifestOptions, second?: ManifestOptions): Transform {
  const hasName = typeof first !== 'object' || second !== undefined;
  const settings = hasName ? settle(first, second) : settle(undefined, first);
  // They are held, because `dest` moves each file that it gets.
  const files: VinylFile[] = [];
  const stream = new Stage({
    name: 'manifest',
    source: 'link or concat',
    onWarning: settings.onWarning,
    needsBuffer: () => false,
    take: (file) => void files.push(file),
    finish: (warn) => withManifest(files.splice(0), settings, warn),
  });
  // For cache: the manifest is made from many files.
  return Object.assign(stream, { cacheable: false });
}

/** The manifest comes last, so that a server never reads of a file that is not there yet. */
function withManifest(files: VinylFile[], { name, root = '' }: Settings, warn: Warn): VinylFile[] {
  const outputs = new Outputs(files);
  const model = outputs.recorded[0] ?? files[0];
  if (!model) return [];
  checkPlace(name, files);
  const described = describe(files, outputs, keysFrom(resolve(model.cwd, root)));
  checkEntries(described, files, warn);
  return [...files, fileBeside(model, name, Buffer.from(`${JSON.stringify(described, null, 2)}\n`))];
}

export default manifest;
