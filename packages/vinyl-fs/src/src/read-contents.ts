import fs, { closeSync, openSync, readFileSync, readlinkSync, readvSync } from 'node:fs';
import type File from 'vinyl';
import { streamContents } from '../content-stream.js';
import { checkEncoding, convertWhole, toUtf8, type Converter } from '../encoding.js';
import { naming, systemError, withPath } from '../errors.js';
import type { SrcResolver } from './options.js';

const MAX_SYNCHRONOUS_BYTES = 4 * 2 ** 20;
const MAX_BUFFERED_BYTES = 2 ** 31 - 1;
const SPARE_BYTE = Buffer.alloc(1);

/** Sets `contents`, or `symlink` for a link. Returns a promise only if the read has to wait. */
export function readContents(file: File, options: SrcResolver): Promise<void> | undefined {
  if (!options.resolve('read', file) || file.isDirectory()) return undefined;
  if (file.isSymbolic()) {
    file.symlink = readlinkSync(file.path);
    return undefined;
  }

  const buffer = options.resolve('buffer', file);
  const encoding = checkEncoding(options.resolve('encoding', file), file.path);
  const removeBOM = encoding !== undefined && options.resolve('removeBOM', file);
  if (buffer) return readBuffer(file, toUtf8(encoding, removeBOM));
  streamContents(file, () => toUtf8(encoding, removeBOM));
  return undefined;
}

function readBuffer(file: File, converter: Converter | undefined): Promise<void> | undefined {
  const { path, stat } = file;
  if (stat && stat.size > MAX_BUFFERED_BYTES) {
    const reason = 'a file of 2 GiB or more cannot be buffered; pass `buffer: false` to stream it';
    throw systemError('ERR_FS_FILE_TOO_LARGE', reason, path);
  }
  const keep = (contents: Buffer): void => {
    file.contents = convertWhole(contents, converter);
  };

  // A pipe or a device may block for as long as it likes.
  if (!stat?.isFile() || stat.size > MAX_SYNCHRONOUS_BYTES) {
    return fs.promises.readFile(path).then(keep, (error) => Promise.reject(naming(path, error)));
  }
  keep(withPath(path, () => readSized(path, stat.size)));
  return undefined;
}

/** The size is known, which spares a call. Asking for one byte more shows whether it still holds. */
function readSized(path: string, size: number): Buffer {
  const contents = Buffer.allocUnsafe(size);
  const descriptor = openSync(path, 'r');
  try {
    return readvSync(descriptor, [contents, SPARE_BYTE]) === size ? contents : readFileSync(path);
  } finally {
    closeSync(descriptor);
  }
}
