import { resolve } from 'node:path';
import type { VinylFile } from '#contracts';
import { posixRelative, toPosix } from '#libs/paths';

/** A file's path from the base, with forward slashes. */
export function placeOf(file: VinylFile): string {
  return toPosix(file.relative);
}

/** Finds a file by a path from the base that it has now, or had before a plugin renamed it. */
export class Renames<File extends VinylFile = VinylFile> {
  readonly #files: File[];
  #byPlace: Map<string, File> | undefined;

  constructor(files: File[]) {
    this.#files = files;
  }

  fileAt(place: string): File | undefined {
    this.#byPlace ??= byEveryPlace(this.#files);
    return this.#byPlace.get(place);
  }

  /** Where the file is now. A path that no file of the stream has had stays as it is. */
  now(place: string): string {
    const file = this.fileAt(place);
    return file ? placeOf(file) : place;
  }
}

function byEveryPlace<File extends VinylFile>(files: File[]): Map<string, File> {
  const byPlace = new Map<string, File>();
  // A source map that a plugin made by cloning a file has that file's history.
  for (const file of files.filter(({ path }) => !path.endsWith('.map'))) {
    const base = resolve(file.cwd, file.base);
    for (const path of file.history ?? []) byPlace.set(posixRelative(base, path), file);
  }
  for (const file of files) byPlace.set(placeOf(file), file);
  return byPlace;
}
