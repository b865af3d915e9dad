import { chmodSync, lstatSync, mkdirSync, readlinkSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { hasCode, systemError } from '../errors.js';

export const MODE_BITS = 0o7777;

/** Makes a folder and its parents. A mode applies to the folder alone, whether or not it was there. */
export function makeFolder(path: string, mode?: number): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    throw hasCode(error, 'EEXIST', 'ENOTDIR', 'ENOENT') ? (obstacleAt(path) ?? error) : error;
  }
  if (!mode || (statSync(path).mode & MODE_BITS) === (mode & MODE_BITS)) return;
  try {
    chmodSync(path, mode & MODE_BITS);
  } catch (error) {
    // The folder is another user's, or its file system has no modes.
    if (!hasCode(error, 'EPERM', 'ENOTSUP', 'ENOSYS')) throw error;
  }
}

/** An error for the file or the dead link that stands where a folder has to be. */
function obstacleAt(path: string): Error | undefined {
  try {
    const isLink = lstatSync(path).isSymbolicLink();
    const target = statSync(path, { throwIfNoEntry: false });
    if (target?.isDirectory()) return undefined;
    if (target || !isLink) return systemError('ENOTDIR', 'not a directory', path);
    return systemError('ENOENT', `no folder at the link's target ${readlinkSync(path)}`, path);
  } catch {
    return dirname(path) === path ? undefined : obstacleAt(dirname(path));
  }
}
