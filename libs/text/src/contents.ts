import { GalvatronError, type VinylFile } from '#contracts';
import { MAX_TEXT_BYTES, tooLarge } from './decode.js';
import { isAlwaysText } from './file-kinds.js';

export type Buffered<File extends VinylFile = VinylFile> = File & { contents: Buffer };

export function isBuffered<File extends VinylFile>(file: File): file is Buffered<File> {
  return Buffer.isBuffer(file.contents);
}

/**
 * Replaces a file's stream with a buffer. It goes by events, which even the oldest streams have.
 * A script or JSON file is read no further than the limit on its size.
 */
export function bufferContents(file: VinylFile, plugin: string): Promise<void> {
  const stream = file.contents as NodeJS.ReadableStream & { errored?: Error | null; destroy?(): void };
  const limit = isAlwaysText(file.path) ? MAX_TEXT_BYTES : Infinity;
  return new Promise((resolve, reject) => {
    const chunks: Uint8Array[] = [];
    let size = 0;
    const fail = (cause: Error): void => {
      const details = { plugin, code: 'UNREADABLE', file: file.path, cause };
      reject(new GalvatronError(`Cannot read its contents: ${cause.message}`, details));
    };
    if (stream.errored) fail(stream.errored);
    else if (stream.readable === false) fail(new Error('the stream has already been read or closed.'));
    stream.on('error', fail);
    stream.on('close', () => fail(new Error('the stream closed before its end.')));
    stream.on('end', () => {
      if (size > limit) return;
      file.contents = Buffer.concat(chunks);
      resolve();
    });
    stream.on('data', (chunk: Uint8Array | string) => {
      const bytes = typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
      size += bytes.length;
      chunks.push(bytes);
      if (size <= limit) return;
      chunks.length = 0;
      reject(tooLarge(undefined, file.path, plugin));
      stream.destroy?.();
    });
    stream.resume?.();
  });
}
