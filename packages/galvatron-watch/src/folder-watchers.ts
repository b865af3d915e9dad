import { watch, type FSWatcher } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { GalvatronError } from '@galvatron/core';
import { codeOf, messageOf } from '#libs/errors';
import { isWithin } from '#libs/paths';
import { PLUGIN } from './errors.js';
import type { ReportFailure } from './report.js';

interface Settings {
  cwd: string;
  /** Something happened to this path, in a watched folder. */
  onEntry(path: string): void;
  /** This folder came, went or was replaced, and anything below it may differ. */
  onFolder(folder: string): void;
  onError: ReportFailure;
}

/**
 * Keeps a system watcher on each of a set of folders, as they come and go. A folder's parent is watched
 * too when the folder is missing or lies in the project, where any folder above it may be renamed.
 */
export class FolderWatchers {
  /** Every folder that matters, with no watcher while it is missing. */
  readonly #watchers = new Map<string, FSWatcher | undefined>();
  readonly #settings: Settings;
  #wanted = new Set<string>();
  #failed = false;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  replace(folders: Set<string>): void {
    this.#wanted = folders;
    const needed = new Set<string>();
    for (const folder of folders) this.#watchWithParents(folder, needed);
    this.#closeWhere((folder) => !needed.has(folder));
  }

  #watchWithParents(folder: string, needed: Set<string>): void {
    if (needed.has(folder)) return;
    needed.add(folder);
    const isNew = !this.#watchers.has(folder);
    const parent = dirname(folder);
    const watcher = isNew ? this.#open(folder) : this.#watchers.get(folder);
    if (!watcher || isWithin(this.#settings.cwd, parent)) this.#watchWithParents(parent, needed);
    // A missing folder may have appeared before the watch on its parent began.
    if (isNew) this.#watchers.set(folder, watcher ?? this.#open(folder));
  }

  #open(folder: string): FSWatcher | undefined {
    try {
      return watch(folder, (event, name) => this.#handleEvent(folder, event, name)).on('error', () => {
        // Windows reports the deletion of a watched folder as an error.
        this.#reopen(folder);
      });
    } catch (cause) {
      const code = codeOf(cause);
      if (code !== 'ENOENT' && code !== 'ENOTDIR' && !this.#failed) {
        // At the system's limit on watchers every further folder fails alike, so once is enough.
        this.#failed = true;
        const details = { plugin: PLUGIN, code: 'WATCH_FAILED', file: folder, cause };
        this.#settings.onError(
          new GalvatronError(`Changes in this folder will be missed: ${messageOf(cause)}`, details),
        );
      }
      return undefined;
    }
  }

  #handleEvent(folder: string, event: string, name: string | null): void {
    if (name === null) return this.#settings.onFolder(folder);
    const path = join(folder, name);
    this.#settings.onEntry(path);
    if (event !== 'rename') return;
    if (this.#watchers.has(path)) this.#reopen(path);
    // A folder's own deletion arrives under its own name.
    if (name === basename(folder)) this.#reopen(folder);
  }

  /** A system watcher follows the folder that it was opened on, not the name. */
  #reopen(root: string): void {
    this.#closeWhere((folder) => isWithin(root, folder));
    this.replace(this.#wanted);
    this.#settings.onFolder(root);
  }

  #closeWhere(test: (folder: string) => boolean): void {
    for (const [folder, watcher] of this.#watchers) {
      if (!test(folder)) continue;
      watcher?.close();
      this.#watchers.delete(folder);
    }
  }
}
