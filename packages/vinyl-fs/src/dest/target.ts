import { lstatSync, realpathSync, statSync, type Stats } from 'node:fs';
import { dirname } from 'node:path';
import { hasCode, systemError } from '../errors.js';
import { makeFolder } from '../output/folders.js';
import { isOurs, type Metadata } from './metadata.js';

/** Where one file's contents go, and how. */
export interface WriteTarget {
  /** The path to write to. An existing link has been followed. */
  path: string;
  /**
   * `create`: nothing is there. `replace`: a finished copy is renamed over the old file, which stays whole
   * until then. `rewrite`: the old file itself is written, on request or as a new one could not stand in for it.
   */
  method: 'create' | 'replace' | 'rewrite';
  existing: Stats | undefined;
  append: boolean;
  metadata: Metadata;
}

export interface WriteRequest {
  path: string;
  overwrite: boolean;
  append: boolean;
  inPlace: boolean;
  metadata: Metadata;
}

/** Looks at what is at `path` now. Gives `undefined` if that has to be left alone. */
export function findTarget({
  path,
  overwrite,
  append,
  inPlace,
  metadata,
}: WriteRequest): WriteTarget | undefined {
  let existing = entryAt(path);
  if (!existing) return { path, method: 'create', existing, append, metadata };
  if (!overwrite) return undefined;

  if (existing.isSymbolicLink()) {
    existing = statSync(path, { throwIfNoEntry: false });
    if (existing?.isFile()) path = realpathSync.native(path);
  }
  if (existing?.isDirectory()) throw systemError('EISDIR', 'a folder is in the place of the file', path);
  // Read-only outputs are replaced, but one with no permissions at all was locked on purpose.
  if (existing && (existing.mode & 0o777) === 0) throw systemError('EACCES', 'permission denied', path);
  if (!existing || append || inPlace || !isReplaceable(existing)) {
    return { path, method: 'rewrite', existing, append, metadata };
  }
  const { mode = existing.mode, uid = existing.uid, gid = existing.gid } = metadata;
  return { path, method: 'replace', existing, append, metadata: { ...metadata, mode, uid, gid } };
}

function entryAt(path: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch (error) {
    // This names the file that stands where a folder should.
    if (hasCode(error, 'ENOTDIR')) makeFolder(dirname(path));
    throw error;
  }
}

/** Renaming over a file would cut its hard links, take it from another user, or remove a device. */
function isReplaceable(existing: Stats): boolean {
  return existing.isFile() && existing.nlink === 1 && (process.platform === 'win32' || isOurs(existing));
}
