import { relative } from 'node:path';
import type { VinylFile } from '@galvatron/core';
import { toPosix } from '#libs/paths';
import { relativeOf } from '../inputs.js';
import type { Revised } from './hash.js';
import { fileBeside } from './new-file.js';

/** One manifest lists every hashed file, those of styles too, and takes the place of the one that styles made. */
export function withManifest(files: Revised[]): VinylFile[] {
  const [model] = files;
  if (!model) return files;
  const names = new Map<string, string>();
  for (const file of files) {
    if (file.revOrigPath === undefined) continue;
    const plain = toPosix(relative(file.revOrigBase ?? file.base, file.revOrigPath));
    // Two chunks may be named after files of one name. Entries come first, and keep theirs.
    let free = plain;
    for (let count = 2; names.has(free); count++) free = plain.replace(/(?=\.[^./]+$)|$/, String(count));
    names.set(free, relativeOf(file));
  }
  const sorted = Object.fromEntries([...names].sort(([a], [b]) => (a < b ? -1 : 1)));
  const manifest: Revised = fileBeside(model, 'manifest.json', `${JSON.stringify(sorted, null, 2)}\n`);
  manifest.isManifest = true;
  return [...files.filter(({ isManifest }) => !isManifest), manifest];
}
