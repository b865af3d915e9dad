import { lstatSync, readdirSync, realpathSync, type Stats } from 'node:fs';
import { dirname } from 'node:path';
import { statOf } from '#libs/resolve';

/** Differs after any edit, even one that keeps size and mtime. Undefined for a file that is not there. */
export type Stamp = string | undefined;

export function stampOf(stats: Stats | undefined): Stamp {
  if (stats?.isDirectory()) return 'folder';
  return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
}

/**
 * Differs when a name comes or goes, or when a link leads to another folder. Hidden names do not count, since editors
 * make them all the time.
 */
export function listingOf(folder: string): Stamp {
  try {
    const names = readdirSync(folder).filter((name) => !name.startsWith('.'));
    return `${realpathSync.native(folder)}/${names.sort().join('/')}`;
  } catch {
    return stampOf(statOf(folder));
  }
}

/** File times come from a clock that ticks coarsely, and on some disks only every second or two. */
export function changedSince({ ctimeMs }: Stats, since: number): boolean {
  return ctimeMs >= since - (ctimeMs % 1000 === 0 ? 2000 : 16);
}

/** A link that was pointed at an old folder leaves a new time only on the link itself. */
export function wasRelinkedSince(path: string, since: number): boolean {
  try {
    const stats = lstatSync(path);
    return stats.isSymbolicLink() && changedSince(stats, since);
  } catch {
    // It has just gone, and its folder's watcher reports that.
    return false;
  }
}

/** A deleted file leaves no trace but the time on the nearest folder that is left. */
export function mayBeDeletedSince(path: string, since: number): boolean {
  const folder = dirname(path);
  const stats = statOf(folder);
  return stats ? changedSince(stats, since) : folder !== path && mayBeDeletedSince(folder, since);
}

/** An editor saves a file by emptying it, or by moving it away, and then writing it. */
export function mayBeHalfSaved(path: string): boolean {
  return !statOf(path)?.size;
}
