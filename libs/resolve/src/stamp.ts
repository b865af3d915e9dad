import { statSync, type Stats } from 'node:fs';

/** Enough of a stat to tell that a file or folder has not changed. No program can set ctime back. */
export type Stamp = Pick<Stats, 'size' | 'ino' | 'mtimeMs' | 'ctimeMs'>;

const COARSEST_CLOCK_MS = 2000;

/** Undefined for a file that was read soon after it changed. Clocks are coarse, so a second change might not show. */
export function stampOf({ size, ino, mtimeMs, ctimeMs }: Stats, readAt: number): Stamp | undefined {
  return readAt - ctimeMs > COARSEST_CLOCK_MS ? { size, ino, mtimeMs, ctimeMs } : undefined;
}

export function hasStamp(stat: Stats, stamp: Stamp | undefined): boolean {
  return (
    stat.ctimeMs === stamp?.ctimeMs &&
    stat.mtimeMs === stamp.mtimeMs &&
    stat.size === stamp.size &&
    stat.ino === stamp.ino
  );
}

export function statIfUnchanged(path: string, stamp: Stamp | undefined): Stats | undefined {
  try {
    const stat = stamp && statSync(path);
    return stat && hasStamp(stat, stamp) ? stat : undefined;
  } catch {
    // The read that follows reports it.
    return undefined;
  }
}
