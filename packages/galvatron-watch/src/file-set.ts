import { dirname, resolve } from 'node:path';
import { isWithin } from '#libs/paths';
import { statOf } from '#libs/resolve';
import { refuse } from './errors.js';
import {
  changedSince,
  listingOf,
  mayBeDeletedSince,
  stampOf,
  wasRelinkedSince,
  type Stamp,
} from './file-state.js';
import { FolderWatchers } from './folder-watchers.js';
import type { ReportFailure } from './report.js';
import type { Change, SetFilesOptions } from './types.js';

interface Settings {
  cwd: string;
  onChange(change: Change): void;
  onError: ReportFailure;
}

/**
 * Watches an exact list of files through their folders. chokidar is no help here: it cannot say when
 * paths that were added later are being watched, and `since` depends on knowing that.
 */
export class FileSet {
  readonly #stamps = new Map<string, Stamp>();
  /** The paths that are folders, in which any new or lost name is a change. */
  readonly #listed = new Set<string>();
  readonly #folders: FolderWatchers;
  readonly #settings: Settings;
  #closed = false;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#folders = new FolderWatchers({
      ...settings,
      onEntry: (path) => {
        this.#check(path);
        if (this.#listed.has(dirname(path))) this.#check(dirname(path));
      },
      onFolder: (folder) => {
        for (const path of this.#stamps.keys()) if (isWithin(folder, path)) this.#check(path);
      },
    });
  }

  replace(paths: Iterable<string>, { since, missing = [] }: SetFilesOptions = {}): void {
    if (since !== undefined && !Number.isFinite(Number(since))) refuse('since', 'a date or a time', since);
    const absent = new Set(this.#absolute(missing));
    const wanted = new Set([...this.#absolute(paths), ...absent]);
    if (this.#closed) return;

    const added = [...wanted].filter((path) => !this.#stamps.has(path));
    // A folder that was missing when it was first given has to be opened now.
    const found = [...wanted].filter((path) => this.#stamps.get(path) === 'folder' && !absent.has(path));
    added.push(...found);
    if (added.length === 0 && wanted.size === this.#stamps.size) return;
    for (const path of this.#stamps.keys()) if (!wanted.has(path)) this.#stamps.delete(path);

    for (const path of this.#listed) if (!wanted.has(path)) this.#listed.delete(path);

    // Watch first and look second, so that no change can fall between the two.
    const watchFolders = (): void =>
      this.#folders.replace(new Set([...[...wanted].map(dirname), ...this.#listed]));
    watchFolders();
    const time = since === undefined ? since : Number(since);
    for (const path of added) this.#startTracking(path, absent.has(path), time);
    const folders = added.filter((path) => this.#stamps.get(path) === 'folder' && !absent.has(path));
    if (folders.length === 0) return;
    folders.forEach((folder) => this.#listed.add(folder));
    watchFolders();
    folders.forEach((folder) => this.#startListing(folder, time));
  }

  close(): void {
    this.#closed = true;
    this.#stamps.clear();
    this.#folders.replace(new Set());
  }

  #absolute(paths: Iterable<string>): string[] {
    if (typeof paths !== 'object' || !paths?.[Symbol.iterator]) refuse('files', 'a list of paths', paths);
    return Array.from(paths, (path) => (this.#stamps.has(path) ? path : resolve(this.#settings.cwd, path)));
  }

  #startTracking(path: string, wasAbsent: boolean, since: number | undefined): void {
    const stats = statOf(path);
    this.#stamps.set(path, stampOf(stats));
    if (since === undefined || stats?.isDirectory()) return;

    if (stats && (wasAbsent || changedSince(stats, since))) {
      this.#settings.onChange({ type: wasAbsent ? 'add' : 'change', path });
    } else if (!stats && !wasAbsent && mayBeDeletedSince(path, since)) {
      this.#settings.onChange({ type: 'delete', path });
    }
  }

  #startListing(path: string, since: number | undefined): void {
    this.#stamps.set(path, listingOf(path));
    const stats = statOf(path);
    if (since !== undefined && stats && (changedSince(stats, since) || wasRelinkedSince(path, since)))
      this.#settings.onChange({ type: 'change', path });
  }

  /** Windows reports even a read, so an event alone is no proof of a change. */
  #check(path: string): void {
    if (!this.#stamps.has(path)) return;
    const before = this.#stamps.get(path);
    const now = this.#listed.has(path) ? listingOf(path) : stampOf(statOf(path));
    if (now === before) return;
    this.#stamps.set(path, now);
    this.#settings.onChange({ type: typeOfChange(before, now), path });
  }
}

function typeOfChange(before: Stamp, now: Stamp): Change['type'] {
  if (before === undefined) return 'add';
  return now === undefined ? 'delete' : 'change';
}
