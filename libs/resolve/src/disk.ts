import { lstatSync, readdirSync, realpathSync, statSync, type Stats } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { foldersUpFrom } from '#libs/paths';
import { decodeText } from '#libs/text';
import { answersAlike, entryNamed, readListing, type Listing } from './listing.js';
import { readFile, unlessAbsent } from './read.js';
import { hasStamp, stampOf, statIfUnchanged, type Stamp } from './stamp.js';

/** The paths that decided a result, or an error. A watcher should watch them all. */
export interface Inputs {
  read: Set<string>;
  /** Paths that were looked for and not found. */
  missing: Set<string>;
}

type PathKind = 'file' | 'folder' | undefined;

export function noInputs(): Inputs {
  return { read: new Set(), missing: new Set() };
}

/**
 * The disk as one build sees it. Each question is asked once and kept, so `isCurrent` can tell a later build whether
 * all the answers still hold. Names are compared exactly, also where the file system ignores case, so a project that
 * builds on macOS builds on Linux.
 */
export class Disk {
  /** Set while code that may write files takes part in the build. A missing file is then looked for each time. */
  expectsWrites = false;
  readonly #listings = new Map<string, Listing | undefined>();
  readonly #kinds = new Map<string, PathKind>();
  readonly #names = new Map<string, string[]>();
  readonly #realPaths = new Map<string, string>();
  readonly #texts = new Map<string, { text: string; stamp: Stamp | undefined }>();
  readonly #entries = new Set<string>();
  readonly #added = new Map<string, Buffer>();

  /** `plugin` is the package that errors name. */
  constructor(
    readonly plugin: string,
    readonly inputs: Inputs = noInputs(),
  ) {}

  /** Makes an entry importable even if it exists only in the stream. Returns its real path. */
  addEntry(path: string): string {
    const real = this.realPath(path);
    this.#entries.add(real);
    return real;
  }

  /** Adds a file that exists only in this build. It hides a file that the disk has at its real path. */
  addFile(path: string, contents: Buffer): void {
    this.#added.set(path, contents);
  }

  get addedCount(): number {
    return this.#added.size;
  }

  added(path: string): Buffer | undefined {
    return this.#added.get(path);
  }

  /** The real path of the file at `path`, if there is one. */
  file(path: string): string | undefined {
    if (this.#added.size > 0 && this.#added.has(path)) return path;
    const cut = path.lastIndexOf(sep) + 1;
    const name = path.slice(cut);
    const listing = this.#listWith(path.slice(0, cut), name);
    const entry = listing && entryNamed(listing, name);
    if (listing && entry?.isFile()) return listing.prefix + entry.name;
    const linkedKind = entry?.isSymbolicLink() ? this.kind(path) : undefined;
    if (linkedKind === 'file') {
      this.inputs.read.add(path);
      return this.realPath(path);
    }
    if (this.#entries.has(path)) return path;
    if (!entry?.isDirectory() && !linkedKind) this.inputs.missing.add(path);
    return undefined;
  }

  /** Asks about one path without listing its folder, which far above the project may be huge or closed to us. */
  kind(path: string): PathKind {
    const known = this.#kinds.get(path);
    if (known || (this.#kinds.has(path) && !this.expectsWrites)) return known;
    const kind = this.#findKind(path);
    this.#kinds.set(path, kind);
    return kind;
  }

  /** The sorted names in a folder. None if it cannot be read. */
  names(folder: string): string[] {
    const names = namesIn(folder);
    if (!this.#names.has(folder)) this.#names.set(folder, names);
    return names;
  }

  /** The real path of something that need not exist. */
  realPath(path: string): string {
    const real = this.#realPaths.get(path) ?? realPath(path, this.plugin);
    this.#realPaths.set(path, real);
    return real;
  }

  /** The text of a file that must exist. */
  text(path: string): string {
    this.inputs.read.add(path);
    const known = this.#texts.get(path) ?? this.#readText(path);
    this.#texts.set(path, known);
    return known.text;
  }

  /** The text of a file, or undefined if there is none. */
  textIfAny(path: string): string | undefined {
    const added = this.#added.get(path);
    if (added) return decodeText(added).text;
    if (this.kind(path) === 'file') return this.text(path);
    this.inputs.missing.add(path);
    return undefined;
  }

  /** Takes a file that the build no longer needs out of the inputs, unless its text has decided something. */
  release(path: string): void {
    if (!this.#texts.has(path)) this.inputs.read.delete(path);
  }

  /** Whether every question that was asked would still get the same answer. */
  isCurrent(): boolean {
    const plainFolders = new Set<string>();
    try {
      // The listings come first, because many kinds are read from them.
      return (
        every(this.#listings, (listing, prefix) => this.#isListingCurrent(prefix, listing, plainFolders)) &&
        every(this.#kinds, (kind, path) => this.#findKind(path) === kind) &&
        every(this.#names, (names, folder) => namesIn(folder).join('/') === names.join('/')) &&
        every(this.#realPaths, (real, path) => realPath(path, this.plugin) === real) &&
        every(this.#texts, (known, path) => {
          if (statIfUnchanged(path, known.stamp)) return true;
          const { text, stamp } = this.#readText(path);
          if (text === known.text) known.stamp = stamp;
          return text === known.text;
        })
      );
    } catch {
      // The build that follows meets the same fault, and reports it.
      return false;
    }
  }

  #isListingCurrent(prefix: string, listing: Listing | undefined, plainFolders: Set<string>): boolean {
    if (listing?.prefix === prefix) {
      const folder = prefix.slice(0, -1);
      if (hasNoLink(dirname(prefix), plainFolders) && folder && hasStamp(lstatSync(folder), listing.stamp))
        return true;
    }
    const now = readListing(prefix, this.plugin);
    if (!listing || !now) return listing === now;
    const wasSought = (name: string): boolean =>
      this.inputs.missing.has(prefix + name) || this.#entries.has(prefix + name);
    if (!answersAlike(listing, now, wasSought)) return false;
    this.#listings.set(prefix, now);
    return true;
  }

  #findKind(path: string): PathKind {
    const cut = path.lastIndexOf(sep) + 1;
    const listing = this.expectsWrites ? undefined : this.#listings.get(path.slice(0, cut));
    const entry = listing && entryNamed(listing, path.slice(cut));
    const found = listing && !entry?.isSymbolicLink() && cut < path.length ? entry : this.#stat(path);
    return found?.isFile() ? 'file' : found?.isDirectory() ? 'folder' : undefined;
  }

  #stat(path: string): Stats | undefined {
    return unlessAbsent(path, this.plugin, () => statSync(path, { throwIfNoEntry: false }));
  }

  /** The listing of a folder. It is read again if `name` has been written to it since. */
  #listWith(prefix: string, name: string): Listing | undefined {
    const known = this.#listings.get(prefix);
    const isStale = this.expectsWrites && !known?.entries.has(name) && this.#stat(prefix + name);
    if (!isStale && (known || this.#listings.has(prefix))) return known;
    const listing = readListing(prefix, this.plugin);
    this.#listings.set(prefix, listing);
    if (listing && listing.prefix !== prefix) this.#noteLinks(prefix);
    return listing;
  }

  /** A link may be pointed elsewhere, and no file at a real path would change. */
  #noteLinks(prefix: string): void {
    for (const folder of foldersUpFrom(resolve(prefix)))
      if (lstatSync(folder).isSymbolicLink()) this.inputs.read.add(folder);
  }

  #readText(path: string): { text: string; stamp: Stamp | undefined } {
    const readAt = Date.now();
    const { contents, stat } = readFile(path, 'text', this.plugin);
    return { text: decodeText(contents).text, stamp: stampOf(stat, readAt) };
  }
}

function realPath(path: string, plugin: string): string {
  const parent = dirname(path);
  const real = unlessAbsent(path, plugin, () => realpathSync.native(path));
  return real ?? (parent === path ? path : join(realPath(parent, plugin), path.slice(parent.length)));
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** Whether a folder is its own real path. Asking the system that for each folder would look at every parent again. */
function hasNoLink(folder: string, known: Set<string>): boolean {
  const parent = dirname(folder);
  if (parent === folder || known.has(folder)) return true;
  if (lstatSync(folder).isSymbolicLink() || !hasNoLink(parent, known)) return false;
  known.add(folder);
  return true;
}

function every<Value>(answers: Map<string, Value>, holds: (value: Value, path: string) => boolean): boolean {
  for (const [path, value] of answers) if (!holds(value, path)) return false;
  return true;
}
