import { isAbsolute, resolve } from 'node:path';
import { formatModuleId, freePlace, isOutside, placeOutsider, posixRelative } from '@galvatron/core';
import Vinyl from 'vinyl';
import { stylesError } from '../errors.js';
import { isAsset, isSheet, type StreamFile } from '../file-kinds.js';
import type { Disk } from '#libs/resolve';
import { PACKAGE_FOLDERS } from '../find/packages.js';

/** A package in the hidden store of pnpm, Bun, Deno or Yarn, as in `node_modules/.pnpm/p@1.0.0/node_modules/p/`. */
const IN_STORE =
  /(?<=(?:^|\/)node_modules\/)\.[^/]+\/([^/]+)\/(?:node_modules\/(?:@[^/]+\/)?[^/]+|package)\//;

/**
 * Many servers refuse a folder whose name begins with a dot, and globs skip it. Some read `+` as a space.
 * The version stays, so that two builds into one folder cannot overwrite each other's files.
 */
function outOfStore(place: string): string {
  return place.replace(IN_STORE, (_, entry: string) => `${entry.replaceAll('+', '_')}/`);
}

let last = { given: '', absolute: '' };

/** `resolve` is slow, and nearly all files have one base. */
export function absoluteBase({ base }: StreamFile): string {
  if (base !== last.given || !isAbsolute(base)) last = { given: base, absolute: resolve(base) };
  return last.absolute;
}

/** A file's path from its base, with forward slashes. */
export function placeOf(file: StreamFile): string {
  return posixRelative(absoluteBase(file), file.path);
}

/** A new file that shares the base of another. Its record tells later stages that it is no script. */
export function createFile(
  place: string,
  contents: Buffer,
  { cwd, base, trace }: StreamFile,
  source?: string,
): StreamFile {
  const file: StreamFile = new Vinyl({ cwd, base, path: resolve(base, place), contents });
  file.trace = {
    id: formatModuleId(undefined, place),
    format: 'asset',
    entry: false,
    path: source ?? file.path,
    relative: place,
    platform: trace?.platform ?? 'browser',
    env: trace?.env ?? {},
  };
  file.imports = [];
  return file;
}

export function nameTaken(holder: StreamFile, place: string, purpose: string): Error {
  const reason = `This file and ${purpose} would both be written to ${place}. Rename one of them.`;
  return stylesError('NAME_TAKEN', reason, { file: holder.path });
}

/** Hands out places below the base, so that no two files are written to one. */
export class Places {
  readonly #disk: Disk;
  readonly #files: StreamFile[];
  readonly #reserved: string[] = [];
  #table: Map<string, StreamFile | undefined> | undefined;
  readonly #taken = { has: (place: string): boolean => this.#holders.has(place.toLowerCase()) };

  constructor(files: StreamFile[], disk: Disk) {
    this.#disk = disk;
    this.#files = files;
  }

  /**
   * By place in lower case, since Windows and macOS take `A.png` and `a.png` for one file. Sheets take their places
   * later, as those that are joined need none. A build that only joins sheets never needs this table.
   */
  get #holders(): Map<string, StreamFile | undefined> {
    if (this.#table) return this.#table;
    this.#table = new Map();
    for (const file of this.#files)
      if (!file.isNull() && !isSheet(file)) this.#table.set(placeOf(file).toLowerCase(), file);
    for (const place of this.#reserved) this.#table.set(place, undefined);
    return this.#table;
  }

  /** Takes places that cannot be any other. */
  reserveAll(places: string[], purpose: string): void {
    const wanted = new Map(places.map((place) => [place.toLowerCase(), place]));
    for (const file of this.#files) {
      const place = isAsset(file) && !isSheet(file) && wanted.get(placeOf(file).toLowerCase());
      if (place) throw nameTaken(file, place, purpose);
    }
    for (const place of wanted.keys()) {
      this.#reserved.push(place);
      this.#table?.set(place, undefined);
    }
  }

  /** Takes this place for a new sheet, or else the first free one of `a2.css`, `a3.css` and so on. */
  claimNumbered(wanted: string): string {
    let place = wanted;
    for (let count = 2; this.#taken.has(place); count++) place = wanted.replace(/(?=\.css$)/, String(count));
    this.#holders.set(place.toLowerCase(), undefined);
    return place;
  }

  /** Finds a place for the file at this absolute path, as near to its own as can be. */
  claim(path: string, base: string): string {
    let wanted = posixRelative(resolve(base), path);
    if (isOutside(wanted) || IN_STORE.test(wanted))
      wanted = outOfStore(posixRelative(this.#disk.realPath(base), this.#disk.realPath(path)));
    const place = isOutside(wanted)
      ? placeOutsider(wanted, PACKAGE_FOLDERS, this.#taken)
      : freePlace(wanted, this.#taken);
    this.#holders.set(place.toLowerCase(), undefined);
    return place;
  }

  /** Moves a file of the stream if it lies outside its base, or if another file has its place. */
  settle(file: StreamFile): void {
    const place = placeOf(file);
    if (this.#holders.get(place.toLowerCase()) === file && !isOutside(place)) return;
    const free = this.claim(file.path, file.base);
    if (free !== place) file.path = resolve(file.base, free);
  }
}
