import { fchmodSync, fchownSync, fstatSync, futimesSync, type Stats } from 'node:fs';
import type File from 'vinyl';
import { hasCode } from '../errors.js';
import { MODE_BITS } from '../output/folders.js';

/** What a written file should have. Whatever is missing is left as the system made it. */
export interface Metadata {
  mode: number | undefined;
  uid: number | undefined;
  gid: number | undefined;
  mtime: Date | undefined;
  atime: Date | undefined;
}

/** `file.stat` may be a plain object with any part missing or wrong. */
export function wantedMetadata(file: File, touch: boolean): Metadata {
  const stat: Partial<Stats> = file.stat ?? {};
  const now = touch ? new Date() : undefined;
  return {
    mode: asUnsigned(stat.mode),
    uid: asUnsigned(stat.uid),
    gid: asUnsigned(stat.gid),
    mtime: now ?? asDate(stat.mtime),
    atime: now ?? asDate(stat.atime),
  };
}

/** Whether this process may change a file's metadata. Never on Windows, where the calls misbehave. */
export function isOurs({ uid }: Stats): boolean {
  const user = process.geteuid?.() ?? process.getuid?.();
  return user === 0 || user === uid;
}

/** Changes what differs, as far as we are allowed to, and returns the resulting stat. */
export function applyMetadata(descriptor: number, wanted: Metadata): Stats {
  const stat = fstatSync(descriptor);
  if (!isOurs(stat)) return stat;

  // The owner comes first, as changing it clears the setuid and setgid bits.
  const { uid = stat.uid, gid = stat.gid, mode = stat.mode, mtime, atime = stat.atime } = wanted;
  const changesOwner = uid !== stat.uid || gid !== stat.gid;
  if (changesOwner && attempt(() => fchownSync(descriptor, uid, gid), 'EPERM', 'EINVAL')) {
    Object.assign(stat, { uid, gid });
  }
  const changesMode = (mode ^ stat.mode) & MODE_BITS || (changesOwner && mode & 0o6000);
  if (changesMode && attempt(() => fchmodSync(descriptor, mode & MODE_BITS))) {
    stat.mode = (stat.mode & ~MODE_BITS) | (mode & MODE_BITS);
  }
  if (mtime && attempt(() => futimesSync(descriptor, atime, mtime))) {
    Object.assign(stat, { atime, mtime, atimeMs: atime.getTime(), mtimeMs: mtime.getTime() });
  }
  return stat;
}

/** Updates `file.stat` in place. From Node 22 on, a stat's dates are getters, which `assign` would miss. */
export function reflectStat(file: File, stat: Stats): void {
  const { atime, mtime, ctime, birthtime } = stat;
  if (file.stat) Object.assign(file.stat, stat, { atime, mtime, ctime, birthtime });
}

/** Some file systems have no modes, owners or times to set. */
function attempt(change: () => void, ...refusals: string[]): boolean {
  try {
    change();
    return true;
  } catch (error) {
    if (hasCode(error, 'ENOSYS', 'ENOTSUP', ...refusals)) return false;
    throw error;
  }
}

function asUnsigned(value: unknown): number | undefined {
  return typeof value === 'number' && value >= 0 ? value : undefined;
}

function asDate(value: Date | number | undefined): Date | undefined {
  const time = value?.valueOf() ?? NaN;
  return Number.isFinite(time) ? new Date(time) : undefined;
}
