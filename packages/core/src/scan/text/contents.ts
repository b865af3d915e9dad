import { GalvatronError } from '../../error.js';
import type { VinylFile } from '../../vinyl-file.js';

/** Replaces a file's stream with a buffer. It goes by events, which even the oldest streams have. */
export function bufferContents(file: VinylFile, plugin: string): Promise<void> {
  const stream = file.contents as NodeJS.ReadableStream & { errored?: Error | null };
  return new Promise((resolve, reject) => {
    const chunks: Uint8Array[] = [];
    const fail = (cause: Error): void => {
      const details = { plugin, code: 'UNREADABLE', file: file.path, cause };
      reject(new GalvatronError(`Cannot read its contents: ${cause.message}`, details));
    };
    if (stream.errored) fail(stream.errored);
    else if (stream.readable === false) fail(new Error('the stream has already been read or closed.'));
    stream.on('error', fail);
    stream.on('close', () => fail(new Error('the stream closed before its end.')));
    stream.on('end', () => {
      file.contents = Buffer.concat(chunks);
      resolve();
    });
    stream.on('data', (chunk: Uint8Array | string) =>
      chunks.push(typeof chunk === 'string' ? Buffer.from(chunk) : chunk),
    );
    stream.resume?.();
  });
}
