import { closeSync, openSync, renameSync, rmSync, writeSync, type Stats } from 'node:fs';
import { dirname, join } from 'node:path';
import { hasCode } from '../errors.js';
import { makeFolder, MODE_BITS } from '../output/folders.js';
import { applyMetadata } from './metadata.js';
import type { WriteTarget } from './target.js';

const MAX_WRITE_BYTES = 2 ** 30;

/** gulp ends the process on the first error, while other tasks may be half way through a file. */
const unfinished = new Set<PendingFile>();
let watchesExit = false;

/** A new file that is being written. Unless it is kept, it is removed. */
export class PendingFile {
  readonly path: string;
  readonly descriptor: number;
  #isOpen = true;
  #isKept = false;

  constructor(path: string, mode: number | undefined) {
    this.path = path;
    this.descriptor = create(path, mode ? mode & MODE_BITS : 0o666);
  }

  /** One under a hidden name, which no other thread or process will choose. */
  static temporary(folder: string, mode: number | undefined): PendingFile {
    const pending = new PendingFile(
      join(folder, `.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`),
      mode,
    );
    unfinished.add(pending);
    if (!watchesExit) process.once('exit', () => unfinished.forEach((each) => each.release()));
    watchesExit = true;
    return pending;
  }

  /**
   * Completes the file, and moves it to the target's path if it is not there already.
   * Gives `undefined` if it cannot stand in for the file that is there, which must then be written in place.
   */
  keepAs({ path, method, existing, metadata }: WriteTarget): Stats | undefined {
    try {
      const stat = applyMetadata(this.descriptor, metadata);
      // Under a third group, the members of the old file's group would lose their access.
      if (existing && stat.gid !== metadata.gid && stat.gid !== existing.gid) return undefined;
      this.#close();
      if (path !== this.path) renameSync(this.path, path);
      this.#isKept = true;
      return stat;
    } catch (error) {
      if (method === 'create' || !needsRewrite(error)) throw error;
      return undefined;
    }
  }

  release(): void {
    unfinished.delete(this);
    try {
      this.#close();
    } finally {
      if (!this.#isKept) rmSync(this.path, { force: true });
    }
  }

  #close(): void {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    closeSync(this.descriptor);
  }
}

export function writeAll(descriptor: number, bytes: Buffer): void {
  for (let done = 0; done < bytes.length;) {
    done += writeSync(descriptor, bytes, done, Math.min(bytes.length - done, MAX_WRITE_BYTES));
  }
}

/** Whether only a temporary file was refused: the folder is closed to us, or the file is mounted or in use. */
export function needsRewrite(error: unknown): boolean {
  return hasCode(error, 'EACCES', 'EPERM', 'EBUSY', 'EROFS', 'EXDEV');
}

function create(path: string, mode: number): number {
  try {
    return openSync(path, 'wx', mode);
  } catch (error) {
    if (!hasCode(error, 'ENOENT', 'ENOTDIR')) throw error;
    makeFolder(dirname(path));
    return openSync(path, 'wx', mode);
  }
}
