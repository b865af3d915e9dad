import { chmodSync, closeSync, ftruncateSync, openSync, type Stats } from 'node:fs';
import { MODE_BITS } from '../output/folders.js';
import { writeAll } from './pending-file.js';
import { applyMetadata, isOurs } from './metadata.js';
import type { WriteTarget } from './target.js';

const OWNER_CAN_WRITE = 0o200;

/** Writes into the file that is already there. An append that fails is taken back. */
export function rewrite(target: WriteTarget, chunks: Iterable<Buffer>): Stats {
  const { existing, append, metadata } = target;
  const descriptor = openExisting(target);
  try {
    for (const chunk of chunks) writeAll(descriptor, chunk);
    // A device such as /dev/null must keep its own mode and owner.
    return existing && !existing.isFile() ? existing : applyMetadata(descriptor, metadata);
  } catch (error) {
    if (append && existing?.isFile()) ftruncateSync(descriptor, existing.size);
    throw error;
  } finally {
    closeSync(descriptor);
  }
}

function openExisting({ path, existing, append }: WriteTarget): number {
  const flags = append ? 'a' : 'w';
  const isLockedByUs =
    existing?.isFile() &&
    !(existing.mode & OWNER_CAN_WRITE) &&
    (process.platform === 'win32' || isOurs(existing));
  if (!existing || !isLockedByUs) return openSync(path, flags);

  chmodSync(path, (existing.mode & MODE_BITS) | OWNER_CAN_WRITE);
  try {
    return openSync(path, flags);
  } finally {
    chmodSync(path, existing.mode & MODE_BITS);
  }
}
