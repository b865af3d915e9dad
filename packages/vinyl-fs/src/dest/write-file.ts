import { closeSync, openSync } from 'node:fs';
import type File from 'vinyl';
import { streamContents } from '../content-stream.js';
import { checkEncoding, convertWhole, fromUtf8, toUtf8 } from '../encoding.js';
import { hasCode, naming } from '../errors.js';
import { makeFolder } from '../output/folders.js';
import { writeLink } from '../output/link.js';
import { applyMetadata, reflectStat, wantedMetadata } from './metadata.js';
import type { DestResolver } from './options.js';
import { findTarget, type Target } from './target.js';
import { writeBuffer } from './write-buffer.js';
import { writeStream } from './write-stream.js';

/** Writes whatever `file` is. Returns a promise only for stream contents. */
export function writeFile(
  file: File,
  options: DestResolver,
  owner: { readonly signal: AbortSignal },
): Promise<void> | undefined {
  const dirMode = options.resolve('dirMode', file);
  // Contents make their folder only once it proves to be missing, which spares a call for each file.
  if (dirMode || file.contents === null) makeFolder(file.dirname, dirMode);
  if (file.contents !== null) return writeContents(file, options, owner);

  if (file.isSymbolic()) writeLink(file, options);
  else if ((file as File).isDirectory()) writeFolder(file, options);
  return undefined;
}

function writeContents(
  file: File,
  options: DestResolver,
  owner: { readonly signal: AbortSignal },
): Promise<void> | undefined {
  const overwrite = options.resolve('overwrite', file);
  const append = options.resolve('append', file);
  const encoding = checkEncoding(options.resolve('encoding', file), file.path);
  const metadata = wantedMetadata(file, options.resolve('touch', file));
  const target: Target | undefined = findTarget(file.path, { overwrite, append, metadata });
  if (!target) return undefined;

  const { contents } = file;
  if (Buffer.isBuffer(contents)) {
    try {
      reflectStat(file, writeBuffer(target, convertWhole(contents, fromUtf8(encoding))));
    } catch (error) {
      throw naming(file.path, error);
    }
    return undefined;
  }
  return writeStream(target, contents as NodeJS.ReadableStream, fromUtf8(encoding), owner.signal).then(
    (stat) => {
      reflectStat(file, stat);
      streamContents(file, () => toUtf8(encoding, false));
    },
  );
}

function writeFolder(file: File, options: DestResolver): void {
  const metadata = wantedMetadata(file, options.resolve('touch', file));
  makeFolder(file.path, metadata.mode);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file.path, 'r');
    reflectStat(file, applyMetadata(descriptor, metadata));
  } catch (error) {
    // The folder's own mode may shut us out, and then it has all that we can give it.
    if (!hasCode(error, 'EACCES')) throw naming(file.path, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
