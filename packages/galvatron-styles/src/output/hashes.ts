import { createHash } from 'node:crypto';
import { extname, resolve } from 'node:path';
import { posixRelative } from '@galvatron/core';
import type { StreamFile } from '../file-kinds.js';
import { createFile, nameTaken, placeOf, type Places } from './places.js';

const PURPOSE = 'the list of hashed names';

/** Renames the file, and leaves the properties that plugins written for gulp-rev look for. */
export function addHash(file: StreamFile): void {
  const { path } = file;
  const extension = extname(path);
  file.revOrigPath = path;
  file.revOrigBase = file.base;
  file.revHash = createHash('md5')
    .update(file.contents as Buffer)
    .digest('hex')
    .slice(0, 10);
  file.path = `${path.slice(0, path.length - extension.length)}-${file.revHash}${extension}`;
  if (file.sourceMap) file.sourceMap = { ...file.sourceMap, file: placeOf(file) };
}

export function createManifest(
  place: string,
  hashed: StreamFile[],
  beside: StreamFile,
  places: Places,
): StreamFile {
  const holder = hashed.find((file) => placeOf(file).toLowerCase() === place.toLowerCase());
  if (holder) throw nameTaken(holder, place, PURPOSE);
  places.reserveAll([place], PURPOSE);
  const entries = hashed
    .map((file) => [posixRelative(resolve(file.base), file.revOrigPath ?? file.path), placeOf(file)] as const)
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const manifest = createFile(
    place,
    Buffer.from(JSON.stringify(Object.fromEntries(entries), null, 2)),
    beside,
  );
  manifest.isManifest = true;
  return manifest;
}
