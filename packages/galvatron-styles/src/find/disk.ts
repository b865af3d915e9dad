import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { messageOf } from '#libs/errors';
import { stylesError } from '../errors.js';

export interface Inputs {
  read: Set<string>;
  /** Paths that were looked for and not found. */
  missing: Set<string>;
}

const ABSENT = /^(?:ENOENT|ENOTDIR|ENAMETOOLONG|ELOOP|EINVAL|ERR_INVALID_ARG_VALUE)$/;

/** The disk as one build sees it. Every question goes on record, for watchers. */
export class Disk {
  readonly #inputs: Inputs;
  readonly #realPaths = new Map<string, string>();

  constructor(inputs: Inputs) {
    this.#inputs = inputs;
  }

  isFile(path: string): boolean {
    const stat = unlessAbsent(path, () => statSync(path, { throwIfNoEntry: false }));
    if (!stat && !path.includes('\0')) this.#inputs.missing.add(path);
    return stat?.isFile() ?? false;
  }

  isFolder(path: string): boolean {
    return unlessAbsent(path, () => statSync(path, { throwIfNoEntry: false }))?.isDirectory() ?? false;
  }

  names(folder: string): string[] {
    return unlessAbsent(folder, () => readdirSync(folder).sort()) ?? [];
  }

  read(path: string): Buffer {
    this.#inputs.read.add(path).add(this.realPath(path));
    try {
      return readFileSync(path);
    } catch (cause) {
      throw unreadable(path, cause);
    }
  }

  /** The path need not exist, since a file may live only in the stream. */
  realPath(path: string): string {
    const parent = dirname(path);
    const real =
      this.#realPaths.get(path) ??
      unlessAbsent(path, () => realpathSync.native(path)) ??
      (parent === path ? path : join(this.realPath(parent), basename(path)));
    this.#realPaths.set(path, real);
    return real;
  }
}

function unlessAbsent<Result>(path: string, ask: () => Result): Result | undefined {
  try {
    return ask();
  } catch (cause) {
    if (ABSENT.test((cause as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw unreadable(path, cause);
  }
}

function unreadable(file: string, cause: unknown): Error {
  return stylesError('UNREADABLE', `Cannot read it: ${messageOf(cause)}`, { file, cause });
}
