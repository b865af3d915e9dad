import type { Contents, FileFields } from './types.js';

/** The accessor for what a file holds, and the questions about it. */
export const contents: object & ThisType<FileFields> = {
  get contents(): Contents {
    return this._contents;
  },
  set contents(value: unknown) {
    if (value !== null && !Buffer.isBuffer(value) && !isStream(value)) {
      throw new Error('File.contents can only be a Buffer, a Stream, or null.');
    }
    this._contents = value;
  },

  isBuffer(): boolean {
    return Buffer.isBuffer(this.contents);
  },

  isStream(): boolean {
    return isStream(this.contents);
  },

  isNull(): boolean {
    return this.contents === null;
  },

  isDirectory(): boolean {
    return this.isNull() && typeof this.stat?.isDirectory === 'function' && this.stat.isDirectory();
  },

  isSymbolic(): boolean {
    return this.isNull() && typeof this.stat?.isSymbolicLink === 'function' && this.stat.isSymbolicLink();
  },
};

/** Node, streamx and readable-stream share no base class, so a stream is whatever can be piped. */
export function isStream(value: unknown): value is NodeJS.ReadableStream {
  return typeof value === 'object' && value !== null && 'pipe' in value && typeof value.pipe === 'function';
}
