import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import type File from 'vinyl';
import type { Converter } from './encoding.js';
import { naming } from './errors.js';

type MakeConverter = () => Converter | undefined;

/** For each stream made here, a way to make another of the same file. */
const reopeners = new WeakMap<object, () => Readable>();

/** Sets `file.contents` to a stream of the file at `file.path`, which is opened when it is first read. */
export function streamContents(file: File, makeConverter: MakeConverter): void {
  file.contents = open(file.path, makeConverter);
  cloneByReopening(file);
}

function open(path: string, makeConverter: MakeConverter): Readable {
  const stream = Readable.from(chunksOf(path, makeConverter()), { objectMode: false });
  reopeners.set(stream, () => open(path, makeConverter));
  return stream;
}

async function* chunksOf(path: string, converter: Converter | undefined): AsyncGenerator<Buffer> {
  try {
    for await (const chunk of createReadStream(path)) yield converter ? converter.write(chunk) : chunk;
  } catch (error) {
    throw naming(path, error);
  }
  if (converter) yield converter.end();
}

/**
 * vinyl clones a stream by forking it, and plugins such as gulp-rename then read one fork alone. That hangs,
 * or holds the whole file in memory. A stream that nobody has begun to read needs no fork.
 */
function cloneByReopening(file: File): void {
  Object.defineProperty(file, 'clone', { value: clone, writable: true, configurable: true });
}

function clone(this: File, ...args: unknown[]): File {
  const inherited = (): File => Object.getPrototypeOf(this).clone.apply(this, args);
  const { contents } = this;
  if (!(contents instanceof Readable)) return inherited();
  const reopen = reopeners.get(contents);
  if (!reopen || contents.readableFlowing !== null || contents.readableDidRead) return inherited();

  this.contents = null;
  try {
    const copy = inherited();
    copy.contents = reopen();
    cloneByReopening(copy);
    return copy;
  } finally {
    this.contents = contents;
  }
}
