import { closeSync, fstatSync, openSync, readFileSync, readSync, type Stats } from 'node:fs';
import { GalvatronError } from '@galvatron/core';
import { checkTextSize } from '@galvatron/core/scan';
import { messageOf, PLUGIN, traceError } from '../errors.js';

/** Small synchronous reads beat the thread pool. */
export function readFile(path: string, kind: 'text' | 'bytes'): { contents: Buffer; stat: Stats } {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    const stat = fstatSync(descriptor);
    if (kind === 'bytes') return { contents: readFileSync(descriptor), stat };
    checkTextSize(stat.size, path, PLUGIN);
    const contents = Buffer.allocUnsafe(stat.size);
    const length = readSync(descriptor, contents, 0, stat.size, 0);
    return { contents: length === stat.size ? contents : readFileSync(descriptor), stat };
  } catch (cause) {
    if (cause instanceof GalvatronError) throw cause;
    throw traceError('UNREADABLE', `Cannot read it: ${messageOf(cause)}`, { file: path, cause });
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
