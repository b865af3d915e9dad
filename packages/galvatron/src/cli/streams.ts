import type { Duplex, Readable } from 'node:stream';

/** Writes the items to a stream, and gives what comes out or the first error. */
export function through<Item>(items: readonly unknown[], stream: Duplex): Promise<Item[]> {
  const result = gather<Item>(stream);
  for (const item of items) stream.write(item);
  stream.end();
  return result;
}

export function gather<Item>(stream: Readable): Promise<Item[]> {
  return new Promise((resolve, reject) => {
    const items: Item[] = [];
    stream.on('error', reject);
    stream.on('data', (item: Item) => items.push(item));
    stream.on('end', () => resolve(items));
  });
}
