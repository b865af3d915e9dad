import type { Readable } from 'node:stream';
import { isVinyl, type VinylFile } from '@galvatron/core';
import { destinationsOf, streamsAfter } from '#libs/stream';

/**
 * Resolves when the streams that `stream` is piped to, and those after them, have taken their last file. `dest` is one
 * of them, so the outputs are then on disk. It gives the files that passed between them, such as pages.
 */
export async function whenWritten(stream: Readable): Promise<VinylFile[]> {
  const files: VinylFile[] = [];
  const later = streamsAfter(stream);
  const piped = new Set(later.filter((each) => destinationsOf(each).length > 0));
  for (const each of piped) each.on('data', (file: unknown) => isVinyl(file) && files.push(file));
  await Promise.all([
    whenOver(stream, 'end'),
    ...later.map((each) => whenOver(each, piped.has(each) ? 'end' : 'finish')),
  ]);
  return files;
}

function whenOver(stream: NodeJS.EventEmitter, event: 'end' | 'finish'): Promise<void> {
  const { errorMonitor } = process.getBuiltinModule('node:events');
  return new Promise((resolve, reject) => {
    // An old stream has no `finish`. A listener for `error` itself would hide the error from gulp.
    stream.once(event, resolve).once('end', resolve).once(errorMonitor, reject);
    stream.once('close', () => setImmediate(reject, new Error('The stream closed before its end.')));
  });
}
