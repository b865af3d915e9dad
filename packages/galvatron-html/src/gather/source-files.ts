import { join, posix, resolve } from 'node:path';
import type { VinylFile } from '@galvatron/core';
import Vinyl from 'vinyl';
import { isOutside, placeOutsider, posixRelative } from '#libs/paths';
import { filesBelow, hasFile, readFile, type Disk } from '#libs/resolve';
import type { UrlBase } from './url-base.js';

const PACKAGE_FOLDERS = new Set(['node_modules', 'bower_components']);

/** The file that a URL means. One from the public folder has its place already. */
export interface FoundFile {
  path: string;
  publicPlace?: string;
}

/** Finds and reads the files that pages name, in the stream or on disk. */
export class SourceFiles {
  readonly #disk: Disk;
  readonly #streamed: Map<string, VinylFile>;
  readonly #cwd: string;
  readonly #publicDir: string | undefined;
  readonly #outsiders = new Map<string, string>();
  readonly #outsiderPlaces = new Set<string>();

  constructor(streamed: VinylFile[], disk: Disk, cwd: string, publicDir: string | undefined) {
    this.#disk = disk;
    this.#streamed = new Map(streamed.map((file) => [file.path, file]));
    this.#cwd = cwd;
    this.#publicDir = publicDir === undefined ? undefined : resolve(cwd, publicDir);
  }

  /** The first path is where the file is expected. */
  candidates(urlPath: string, { root, folder, rootUrl }: UrlBase): [FoundFile, ...FoundFile[]] {
    const isRooted = urlPath.startsWith('/');
    const fromRoot = urlPath.startsWith(rootUrl) ? urlPath.slice(rootUrl.length) : urlPath;
    // A browser stops at the root, however many `..` there are.
    const place = posix.join('/', isRooted ? '' : posixRelative(root, folder), fromRoot).slice(1);
    const candidates: [FoundFile, ...FoundFile[]] = [
      { path: isRooted ? join(root, place) : join(folder, urlPath) },
    ];
    if (this.#publicDir) candidates.push({ path: join(this.#publicDir, place), publicPlace: place });
    candidates.push({ path: join(root, place) });
    if (PACKAGE_FOLDERS.has(place.slice(0, place.indexOf('/'))))
      candidates.push({ path: join(this.#cwd, place) });
    return candidates;
  }

  find(urlPath: string, base: UrlBase): FoundFile | undefined {
    return this.candidates(urlPath, base).find(({ path }) => this.has(path));
  }

  has(path: string): boolean {
    return this.#streamed.has(path) || hasFile(this.#disk, path);
  }

  inStream(path: string): VinylFile | undefined {
    return this.#streamed.get(path);
  }

  /** The file at its place below `root`. */
  read(path: string, root: string, place = this.placeOf(path, root)): VinylFile {
    const streamed = this.#streamed.get(path);
    if (streamed)
      return Object.assign(streamed.clone({ contents: false }), { base: root, path: join(root, place) });
    this.#disk.inputs.read.add(path).add(this.#disk.realPath(path));
    const { contents, stat } = readFile(path, 'bytes', this.#disk.plugin);
    return new Vinyl({
      cwd: this.#cwd,
      base: root,
      history: [path],
      path: join(root, place),
      contents,
      stat,
    });
  }

  /** A file keeps its path from the base, if it has one. */
  placeOf(path: string, root: string): string {
    const place = posixRelative(root, path);
    if (!isOutside(place)) return place;
    const taken = {
      has: (wanted: string) =>
        this.#outsiderPlaces.has(wanted) || this.#disk.kind(join(root, wanted)) !== undefined,
    };
    const free = this.#outsiders.get(path) ?? placeOutsider(place, PACKAGE_FOLDERS, taken);
    this.#outsiders.set(path, free);
    this.#outsiderPlaces.add(free);
    return free;
  }

  /** The files of the public folder, placed in `root`. */
  publicFiles(root: string): VinylFile[] {
    const folder = this.#publicDir;
    if (folder === undefined) return [];
    const { read, missing } = this.#disk.inputs;
    (this.#disk.kind(folder) === 'folder' ? read : missing).add(folder);
    return filesBelow(folder, (below) => Boolean(read.add(below))).map((path) =>
      this.read(path, root, posixRelative(folder, path)),
    );
  }
}
