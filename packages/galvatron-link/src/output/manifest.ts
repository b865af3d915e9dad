import { relative } from 'node:path';
import type { VinylFile } from '@galvatron/core';
import { toPosix } from '#libs/paths';
import { parseJson } from '#libs/text';
import { PLUGIN } from '../errors.js';
import { relativeOf } from '../inputs.js';
import type { HashedFile } from './hash.js';
import { fileBeside } from './new-file.js';

/** One manifest lists every hashed file, those of styles too, and takes the place of the one that styles made. */
export function manifestFor(files: HashedFile[], name: string | undefined): VinylFile | undefined {
  const [model] = files;
  if (!model) return undefined;
  const earlier = files.filter(({ isManifest }) => isManifest);
  const names = new Map<string, string>();
  for (const file of files) {
    if (file.revOrigPath === undefined) continue;
    const plain = toPosix(relative(file.revOrigBase ?? file.base, file.revOrigPath));
    // Two chunks may be named after files of one name. Entries come first, and keep theirs.
    let free = plain;
    for (let count = 2; names.has(free); count++) free = plain.replace(/(?=\.[^./]+$)|$/, String(count));
    names.set(free, relativeOf(file));
  }
  // A filter may have sent a stylesheet another way, and then only the earlier manifest knows of it.
  const all = new Map([...earlier.flatMap(entriesOf), ...names]);
  const sorted = Object.fromEntries([...all].sort(([a], [b]) => (a < b ? -1 : 1)));
  const place = name?.replaceAll('\\', '/') ?? earlier[0]?.relative ?? 'manifest.json';
  const manifest: HashedFile = fileBeside(model, place, `${JSON.stringify(sorted, null, 2)}\n`);
  manifest.isManifest = true;
  return manifest;
}

function entriesOf({ path, contents }: VinylFile): [string, string][] {
  return contents ? Object.entries(parseJson(String(contents), path, PLUGIN) ?? {}) : [];
}
