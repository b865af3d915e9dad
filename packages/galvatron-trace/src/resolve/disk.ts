import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { messageOf, traceError } from '../errors.js';

/** The paths that decided a trace's result, or its error. A watcher should watch them all. */
export interface Inputs {
  read: Set<string>;
  /** Paths that were looked for and not found. */
  missing: Set<string>;
}

export function noInputs(): Inputs {
  return { read: new Set(), missing: new Set() };
}

interface Listing {
  /** The folder's real path, ending in a separator. */
  prefix: string;
  entries: Map<string, Dirent>;
}

const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE']);

/**
 * What one trace knows of the disk. Each folder is read once. Names are compared exactly, also where the
 * file system ignores case, so a project that builds on macOS builds on Linux.
 */
export class Disk {
  /** The real paths of the files whose text has gone into the source map of another. */
  readonly quoted = new Set<string>();
  readonly #listings = new Map<string, Listing | undefined>();
  readonly #kinds = new Map<string, 'file' | 'folder' | undefined>();
  /** From each folder that was reached through a link, to its real path. */
  readonly #linked = new Map<string, string>();
  readonly #virtual = new Set<string>();

  constructor(readonly inputs: Inputs) {}

  /** Makes an entry importable even if it exists only in the stream. Returns its real path. */
  addEntry(path: string): string {
    const real = realPath(path);
    this.#virtual.add(real);
    return real;
  }

  /** The real path of the file at `path`, if there is one. */
  file(path: string): string | undefined {
    const cut = path.lastIndexOf(sep) + 1;
    const listing = this.#list(path.slice(0, cut));
    const name = path.slice(cut);
    const entry = listing && (listing.entries.get(name) ?? findAccented(listing, name));
    if (listing && entry?.isFile()) return listing.prefix + entry.name;
    if (entry?.isSymbolicLink() && this.kind(path) === 'file') {
      this.inputs.read.add(path);
      return realPath(path);
    }
    if (this.#virtual.has(path)) return path;
    if (!entry?.isDirectory()) this.inputs.missing.add(path);
    return undefined;
  }

  /** Asks about one path without listing its folder, which far above the project may be huge or closed to us. */
  kind(path: string): 'file' | 'folder' | undefined {
    if (!this.#kinds.has(path)) {
      const cut = path.lastIndexOf(sep) + 1;
      const isUnlisted = this.#listings.get(path.slice(0, cut))?.entries.has(path.slice(cut)) === false;
      const isPlain = !/[^ -~]/.test(path.slice(cut));
      const stat =
        isUnlisted && isPlain
          ? undefined
          : unlessAbsent(path, () => statSync(path, { throwIfNoEntry: false }));
      this.#kinds.set(path, stat?.isFile() ? 'file' : stat?.isDirectory() ? 'folder' : undefined);
    }
    return this.#kinds.get(path);
  }

  /** The names in a folder, for suggestions. */
  names(folder: string): string[] {
    try {
      return readdirSync(folder).sort();
    } catch {
      return [];
    }
  }

  /** Whether a link to a folder now leads elsewhere. `inputs` has only real paths, so no watcher would tell. */
  hasMovedLinks(): boolean {
    return [...this.#linked].some(([prefix, real]) => join(realPath(prefix), sep) !== real);
  }

  #list(prefix: string): Listing | undefined {
    if (this.#listings.has(prefix)) return this.#listings.get(prefix);
    const listing = unlessAbsent(prefix, () => {
      const entries = readdirSync(prefix, { withFileTypes: true });
      const real = join(realpathSync.native(prefix), sep);
      if (differsInCase(prefix, real)) return undefined;
      if (real !== prefix) this.#linked.set(prefix, real);
      return { prefix: real, entries: new Map(entries.map((entry) => [entry.name, entry])) };
    });
    this.#listings.set(prefix, listing);
    return listing;
  }
}

/** The real path of something that need not exist. */
export function realPath(path: string): string {
  const parent = dirname(path);
  const real = unlessAbsent(path, () => realpathSync.native(path));
  return real ?? (parent === path ? path : join(realPath(parent), path.slice(parent.length)));
}

/** Only the native call corrects case, so the other one tells that apart from a link. */
function differsInCase(asked: string, real: string): boolean {
  // A drive letter comes in either case.
  if (asked.slice(1) === real.slice(1) || asked.toLowerCase() !== real.toLowerCase()) return false;
  return join(realpathSync(asked), sep) === asked;
}

/** macOS may store an accent as a letter and a mark, where an editor types one character. */
function findAccented({ entries }: Listing, name: string): Dirent | undefined {
  if (!/[^ -~]/.test(name)) return undefined;
  return entries.get(name.normalize('NFC')) ?? entries.get(name.normalize('NFD'));
}

function unlessAbsent<Result>(path: string, read: () => Result): Result | undefined {
  try {
    return read();
  } catch (cause) {
    if (ABSENT.has((cause as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw traceError('UNREADABLE', `Cannot read it: ${messageOf(cause)}`, { file: path, cause });
  }
}
