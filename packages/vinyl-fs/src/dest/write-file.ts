import { closeSync, openSync } from 'node:fs';
import type { Readable } from 'node:stream';
import type File from 'vinyl';
import { streamContents } from '../content-stream.js';
import { checkEncoding, convertWhole, fromUtf8, toUtf8 } from '../encoding.js';
import { hasCode, naming, withPath } from '../errors.js';
import { makeFolder } from '../output/folders.js';
import { writeLink } from '../output/link.js';
import type { OutputStream } from '../output/output-stream.js';
import { applyMetadata, reflectStat, wantedMetadata } from './metadata.js';
import type { DestResolver } from './options.js';
import { writeBuffer } from './write-buffer.js';
import { writeStream } from './write-stream.js';

/** Writes whatever `file` is. Returns a promise only for stream contents. */
export function writeFile(
  file: File,
  options: DestResolver,
  stream: OutputStream,
): Promise<void> | undefined {
  const dirMode = options.resolve('dirMode', file);
  // Contents make their folder only once it proves to be missing, which spares a call for each file.
  if (dirMode || file.contents === null) makeFolder(file.dirname, dirMode);
  if (file.contents !== null) return writeContents(file, options, stream);

  if (file.isSymbolic()) writeLink(file, options);
  else if (file.isDirectory()) writeFolder(file, options);
  return undefined;
}

function writeContents(file: File, options: DestResolver, stream: OutputStream): Promise<void> | undefined {
  const { path, contents } = file;
  const encoding = checkEncoding(options.resolve('encoding', file), path);
  const request = {
    path,
    overwrite: options.resolve('overwrite', file),
    append: options.resolve('append', file),
    inPlace: options.resolve('inPlace', file),
    metadata: wantedMetadata(file, options.resolve('touch', file)),
  };

  if (Buffer.isBuffer(contents)) {
    const stat = withPath(path, () => writeBuffer(request, convertWhole(contents, fromUtf8(encoding))));
    if (stat) reflectStat(file, stat);
    return undefined;
  }
  return writeStream(request, contents as Readable, fromUtf8(encoding), stream.signal).then((stat) => {
    if (!stat) return;
    reflectStat(file, stat);
    streamContents(file, () => toUtf8(encoding, false));
  });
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
