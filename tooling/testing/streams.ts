import { Readable } from 'node:stream';

/** Pipes the streams together as a gulpfile does, and gives what comes out or the first error. */
export function collect(source, ...stages) {
  const first = Array.isArray(source) ? Readable.from(source) : source;
  return new Promise((resolve, reject) => {
    const files = [];
    for (const stream of [first, ...stages]) stream.on('error', reject);
    stages
      .reduce((from, to) => from.pipe(to), first)
      .on('data', (file) => files.push(file))
      .on('end', () => resolve(files));
  });
}
