import { randomBytes } from 'node:crypto';
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { codeOf } from '#libs/errors';
import type { Store } from '../types.js';

/** Entries, and what a killed process left half written. Nothing else in the folder is ever touched. */
const OURS = /^[\da-f]{64}\.entry(?:\.[\da-f]+\.tmp)?$/;
/** Trimming goes some way below the limit, so that the next write need not trim again. */
const TRIM_TO = 0.8;

const opened = new Map<string, FolderStore>();

export function folderStore(dir: string, maxSize: number): Store {
  const folder = resolve(dir);
  const store = opened.get(folder) ?? new FolderStore(folder);
  opened.set(folder, store);
  store.maxSize = maxSize;
  return store;
}

/**
 * One file for each entry. A file gets its name only when it is whole, and a key always stands for the same
 * output, so processes can share the folder with no locks.
 */
class FolderStore implements Store {
  maxSize = Infinity;
  readonly #folder: string;
  /** What the last count found, plus what this process has written since. Unknown until the first write. */
  #size = Infinity;

  constructor(folder: string) {
    this.#folder = folder;
  }

  get(key: string): string | undefined {
    const path = this.#pathOf(key);
    let text;
    try {
      text = readFileSync(path, 'utf8');
      // The time of last use decides what is trimmed.
      utimesSync(path, new Date(), new Date());
    } catch (error) {
      // A folder that is only readable, or an entry trimmed just now, still gave its answer.
      if (text === undefined && codeOf(error) !== 'ENOENT') throw error;
    }
    // A power cut can leave a file empty, which is damage rather than a deleted entry.
    return text === '' ? '\n' : text;
  }

  set(key: string, value: string): void {
    const path = this.#pathOf(key);
    if (value === '') return rmSync(path, { force: true });

    mkdirSync(this.#folder, { recursive: true });
    const temporary = `${path}.${randomBytes(6).toString('hex')}.tmp`;
    try {
      writeFileSync(temporary, value, { flag: 'wx' });
      renameSync(temporary, path);
    } catch (error) {
      rmSync(temporary, { force: true });
      // Another process trimmed the file before it had its name, which costs one miss and nothing more.
      if (codeOf(error) !== 'ENOENT') throw error;
    }
    this.#size += Buffer.byteLength(value);
    if (this.#size > this.maxSize) this.#trim();
  }

  #pathOf(key: string): string {
    return join(this.#folder, `${key.slice(key.indexOf(':') + 1)}.entry`);
  }

  #trim(): void {
    const files = readdirSync(this.#folder)
      .filter((name) => OURS.test(name))
      .flatMap((name) => {
        const path = join(this.#folder, name);
        const stats = statSync(path, { throwIfNoEntry: false });
        return stats ? [{ path, size: stats.size, used: stats.mtimeMs }] : [];
      });
    this.#size = files.reduce((total, { size }) => total + size, 0);
    if (this.#size <= this.maxSize) return;

    for (const { path, size } of files.sort((a, b) => a.used - b.used)) {
      if (this.#size <= this.maxSize * TRIM_TO) break;
      rmSync(path, { force: true });
      this.#size -= size;
    }
  }
}
