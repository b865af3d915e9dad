import { posix } from 'node:path';
import { isBuffered } from '#libs/text';
import type { Position } from '../errors.js';
import { isSheet, type StreamFile } from '../file-kinds.js';
import { companionsOf } from '../find/companions.js';
import { readBytes, type Disk } from '#libs/resolve';
import type { Finder } from '../find/finder.js';
import type { Settings } from '../options.js';
import type { Sheet } from '../sheet.js';
import { encodePath, splitUrl } from '#libs/urls';
import { addHash } from './hashes.js';
import { createFile, placeOf, type Places } from './places.js';
import type { Output } from './plan.js';

/** The images and fonts that stylesheets name. Each is in the stream once. */
export class Assets {
  readonly named = new Set<StreamFile>();
  readonly #byOutput = new Map<Output, Set<StreamFile>>();
  readonly #added = new Map<string, StreamFile>();
  readonly #files: StreamFile[];
  readonly #finder: Finder;
  readonly #places: Places;
  readonly #disk: Disk;
  readonly #hash: boolean;

  constructor(files: StreamFile[], finder: Finder, places: Places, disk: Disk, { hash }: Settings) {
    this.#files = files;
    this.#finder = finder;
    this.#places = places;
    this.#disk = disk;
    this.#hash = hash;
  }

  /** Those that were not in the stream before. */
  get added(): Iterable<StreamFile> {
    return this.#added.values();
  }

  namedBy(output: Output): Iterable<StreamFile> {
    return this.#byOutput.get(output) ?? [];
  }

  /** Brings the file along, and gives its URL as seen from `output`. A URL that is still right stays as written. */
  rebase(sheet: Sheet, url: string, at: Position | undefined, output: Output): string {
    const found = this.#finder.find(sheet, url, at, 'asset');
    if (found === undefined) return url;
    if (found === false) return 'data:,';
    const { path, suffix } = splitUrl(url);
    const folder = posix.dirname(placeOf(output.file));
    const file = this.#bring(found, sheet.owner);
    this.#byOutput.set(output, (this.#byOutput.get(output) ?? new Set<StreamFile>()).add(file));
    const place = placeOf(file);
    if (output.urlPrefix !== undefined) return output.urlPrefix + encodePath(place) + suffix;
    if (posix.join(folder, path) === place) return url;
    return encodePath(posix.relative(`/${folder}`, `/${place}`)) + suffix;
  }

  #bring(path: string, owner: StreamFile): StreamFile {
    const inStream = this.#finder.inStream(path);
    const isUsable = inStream !== undefined && !isSheet(inStream);
    const file = isUsable
      ? inStream
      : this.#add(path, owner, inStream && isBuffered(inStream) ? inStream.contents : undefined);
    if (this.named.has(file)) return file;
    this.named.add(file);
    file.namedByStylesheet = true;
    if (isUsable) this.#places.settle(file);
    const companions = companionsOf(path, this.#files, owner.cwd, this.#disk);
    if (this.#hash && companions.length === 0) addHash(file);
    for (const companion of companions) this.#bring(companion, owner);
    return file;
  }

  #add(path: string, owner: StreamFile, contents: Buffer | undefined): StreamFile {
    const real = this.#disk.realPath(path);
    const file =
      this.#added.get(real) ??
      createFile(this.#places.claim(path, owner.base), contents ?? readBytes(this.#disk, path), owner, real);
    this.#added.set(real, file);
    return file;
  }
}
