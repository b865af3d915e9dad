import { closeSync, openSync, readSync, type Stats } from 'node:fs';
import { hasCode } from '../errors.js';
import { applyMetadata, isOurs } from './metadata.js';
import type { WriteTarget } from './target.js';

const piece = Buffer.allocUnsafeSlow(2 ** 16);

/**
 * If the target already holds `contents`, gives it the metadata that a write would, and returns its stat.
 * Reading a file costs far less than replacing it.
 */
export function refreshIfUnchanged(target: WriteTarget, contents: Buffer): Stats | undefined {
  const { path, existing, append, metadata } = target;
  // Only a write moves the time of a file that is not ours.
  if (append || !existing?.isFile() || existing.size !== contents.length || !isOurs(existing))
    return undefined;

  const descriptor = openToRead(path);
  if (descriptor === undefined) return undefined;
  try {
    if (!holds(descriptor, contents)) return undefined;
    // The times are set even if they are right already. That moves ctime, which watchers and `since` notice.
    const times = metadata.mtime ? {} : { mtime: new Date(), atime: existing.atime };
    return applyMetadata(descriptor, { ...metadata, ...times });
  } finally {
    closeSync(descriptor);
  }
}

function openToRead(path: string): number | undefined {
  try {
    return openSync(path, 'r');
  } catch (error) {
    // A file that we may not read, or that has just gone, can still be written.
    if (hasCode(error, 'EACCES', 'EPERM', 'ENOENT')) return undefined;
    throw error;
  }
}

function holds(descriptor: number, contents: Buffer): boolean {
  for (let start = 0; start < contents.length; start += piece.length) {
    const end = Math.min(start + piece.length, contents.length);
    const length = readSync(descriptor, piece, 0, piece.length, start);
    if (piece.compare(contents, start, end, 0, length) !== 0) return false;
  }
  return true;
}
