import { join } from 'node:path';
import type { VinylFile } from '@galvatron/core';
import type { Warn } from '#libs/errors';
import { placeOf } from '#libs/outputs';
import { htmlError } from '../errors.js';

interface SiteFiles {
  built: (VinylFile & { isManifest?: boolean })[];
  /** Pages and web app manifests. */
  documents: VinylFile[];
  copies: VinylFile[];
  publicFiles: VinylFile[];
}

/** Where gulp-rev writes its list of hashed names. */
const OTHER_MANIFEST_NAME = 'rev-manifest.json';

/** Gives the files to emit, of which no two have one place. */
export function withoutClashes(
  { built, documents, copies, publicFiles }: SiteFiles,
  warn: Warn,
): VinylFile[] {
  const ours = new Set([...documents, ...copies, ...publicFiles].map(placeOf));
  // The list of hashed names is `manifest.json`, and so is the manifest of many a web app.
  for (const file of built)
    if (file.isManifest && ours.has(placeOf(file))) file.path = join(file.base, OTHER_MANIFEST_NAME);

  const holders = new Map([...built, ...documents].map((file) => [placeOf(file), file]));
  const isFree = (file: VinylFile): boolean => {
    const place = placeOf(file);
    const holder = holders.get(place);
    if (!holder) holders.set(place, file);
    else if (holder.history[0] !== file.history[0]) {
      const reason = `This file is not copied, because the build writes another one to ${place}.`;
      warn(htmlError('OUTPUT_CLASH', reason, { file: file.history[0] }));
    }
    return !holder;
  };
  return [
    ...[...copies, ...publicFiles].filter(isFree),
    ...built.filter((file) => holders.get(placeOf(file)) === file || !ours.has(placeOf(file))),
    ...documents,
  ];
}
