import { closeSync, fstatSync, openSync, readFileSync, readSync, type Stats } from 'node:fs';
import { GalvatronError } from '#contracts';
import { checkTextSize } from '#libs/text';
import { errorsOf, messageOf, codeOf } from '#libs/errors';

/** Small synchronous reads beat the thread pool. */
export function readFile(
  path: string,
  kind: 'text' | 'bytes',
  plugin: string,
): { contents: Buffer; stat: Stats } {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    const stat = fstatSync(descriptor);
    if (kind === 'bytes') return { contents: readFileSync(descriptor), stat };
    checkTextSize(stat.size, path, plugin);
    const contents = Buffer.allocUnsafe(stat.size);
    const length = readSync(descriptor, contents, 0, stat.size, 0);
    return { contents: length === stat.size ? contents : readFileSync(descriptor), stat };
  } catch (cause) {
    if (cause instanceof GalvatronError) throw cause;
    throw unreadable(path, cause, plugin);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG', 'EINVAL', 'ERR_INVALID_ARG_VALUE']);

/** Undefined if nothing is at `path`, or nothing could be. Any other failure is an error. */
export function unlessAbsent<Result>(path: string, plugin: string, read: () => Result): Result | undefined {
  try {
    return read();
  } catch (cause) {
    if (ABSENT.has(codeOf(cause) ?? '')) return undefined;
    throw unreadable(path, cause, plugin);
  }
}

function unreadable(file: string, cause: unknown, plugin: string): GalvatronError {
  return errorsOf(plugin)('UNREADABLE', `Cannot read it: ${messageOf(cause)}`, { file, cause });
}
