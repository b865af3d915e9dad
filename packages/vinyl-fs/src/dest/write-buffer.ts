import type { Stats } from 'node:fs';
import { dirname } from 'node:path';
import { hasCode } from '../errors.js';
import { PendingFile, needsRewrite, writeAll } from './pending-file.js';
import { rewrite } from './rewrite.js';
import { findTarget, type WriteRequest } from './target.js';
import { refreshIfUnchanged } from './unchanged.js';

/** Gives the output's stat, or `undefined` if an existing file was left alone. */
export function writeBuffer(request: WriteRequest, contents: Buffer): Stats | undefined {
  const target = findTarget(request);
  if (!target) return undefined;
  const unchanged = refreshIfUnchanged(target, contents);
  if (unchanged) return unchanged;
  const { path, method, metadata } = target;
  if (method === 'rewrite') return rewrite(target, [contents]);

  let pending: PendingFile | undefined;
  try {
    pending =
      method === 'create'
        ? new PendingFile(path, metadata.mode)
        : PendingFile.temporary(dirname(path), metadata.mode);
    writeAll(pending.descriptor, contents);
    const stat = pending.keepAs(target);
    if (stat) return stat;
  } catch (error) {
    // Another process may have made the file since we looked.
    const isRaced = method === 'create' && hasCode(error, 'EEXIST');
    if (isRaced && !request.overwrite) return undefined;
    if (!isRaced && !(method === 'replace' && needsRewrite(error))) throw error;
  } finally {
    pending?.release();
  }
  return rewrite(target, [contents]);
}
