import { closeSync, openSync, readSync, statSync, type Stats } from 'node:fs';
import { dirname } from 'node:path';
import { pipeline, Writable, type Readable } from 'node:stream';
import type { Converter } from '../encoding.js';
import { misuse, withPath } from '../errors.js';
import { PendingFile, needsRewrite, writeAll } from './pending-file.js';
import { rewrite } from './rewrite.js';
import { findTarget, type WriteRequest, type WriteTarget } from './target.js';

/**
 * A stream may fail half way, or come from the very file that it replaces, so it goes to a temporary file first.
 * Gives the output's stat, or `undefined` if the stream was left unread.
 */
export async function writeStream(
  request: WriteRequest,
  contents: Readable,
  converter: Converter | undefined,
  signal: AbortSignal,
): Promise<Stats | undefined> {
  const { path } = request;
  let pending: PendingFile | undefined;
  try {
    const target = findTarget(request);
    if (!target) return undefined;
    if (isSpent(contents))
      throw misuse(`The contents stream has already been read or destroyed: ${path}`, path);

    const opened = withPath(path, () => openPendingFile(target));
    pending = opened;
    const write = (bytes: Buffer): void => withPath(path, () => writeAll(opened.descriptor, bytes));
    await drain(contents, (chunk) => write(converter ? converter.write(chunk) : chunk), signal);
    if (converter) write(converter.end());
    // Another task may have written the path in the meantime.
    const latest = findTarget(request);
    return withPath(path, () => (latest ? commit(opened, latest) : statSync(path)));
  } catch (error) {
    // Old-style streams have no `destroy`.
    contents.destroy?.();
    throw error;
  } finally {
    pending?.release();
  }
}

/** Piping such a stream would hang, or write an empty file. One that failed reports its own error. */
function isSpent({ readableEnded, readableDidRead, destroyed, errored }: Readable): boolean {
  return readableEnded ? readableDidRead : destroyed && !errored;
}

function openPendingFile({ path, method, metadata }: WriteTarget): PendingFile {
  try {
    return PendingFile.temporary(dirname(path), method === 'rewrite' ? 0o600 : metadata.mode);
  } catch (error) {
    if (method === 'create' || !needsRewrite(error)) throw error;
    return PendingFile.temporary(process.getBuiltinModule('node:os').tmpdir(), 0o600);
  }
}

function drain(contents: Readable, write: (chunk: Buffer) => void, signal: AbortSignal): Promise<void> {
  // Outside object mode, a chunk of the wrong type would be an uncaught exception.
  const sink = new Writable({
    objectMode: true,
    highWaterMark: 1,
    signal,
    write(chunk, _encoding, done) {
      try {
        write(Buffer.isBuffer(chunk) ? chunk : Buffer.from(chunk));
      } catch (error) {
        return done(error as Error);
      }
      done();
    },
  });
  return new Promise((resolve, reject) => {
    pipeline(contents, sink, (error) => (error ? reject(error) : resolve()));
  });
}

function commit(pending: PendingFile, target: WriteTarget): Stats {
  const canRename = target.method !== 'rewrite' && dirname(pending.path) === dirname(target.path);
  const stat = canRename ? pending.keepAs(target) : undefined;
  if (stat) return stat;

  const descriptor = openSync(pending.path, 'r');
  try {
    return rewrite(target, chunksOf(descriptor));
  } finally {
    closeSync(descriptor);
  }
}

function* chunksOf(descriptor: number): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(2 ** 16);
  let length = readSync(descriptor, buffer);
  while (length > 0) {
    yield buffer.subarray(0, length);
    length = readSync(descriptor, buffer);
  }
}
