import { library } from '#libs/lazy';
import { misuse } from './errors.js';

/** Converts one file's bytes, which may arrive in pieces. */
export interface Converter {
  write(chunk: Buffer): Buffer;
  end(): Buffer;
}

const UTF8 = /^utf-?8$/i;
const NOTHING = Buffer.alloc(0);

/** The encoding that an `encoding` option names, or `undefined` when bytes are to be left as they are. */
export function checkEncoding(option: string | boolean, path: string): string | undefined {
  if (!option) return undefined;
  if (option === 'utf8' || UTF8.test(String(option))) return 'utf8';
  if (library('iconv-lite').encodingExists(String(option))) return String(option);
  throw misuse(`Unsupported encoding: ${option}`, path);
}

/** UTF-8 is never decoded, so a file that is not text comes through whole. */
export function toUtf8(encoding: string | undefined, removeBOM: boolean): Converter | undefined {
  if (encoding === 'utf8') return removeBOM ? byteOrderMarkRemover() : undefined;
  return encoding === undefined ? undefined : transcoder(encoding, 'utf8', removeBOM);
}

export function fromUtf8(encoding: string | undefined): Converter | undefined {
  return encoding === undefined || encoding === 'utf8' ? undefined : transcoder('utf8', encoding, false);
}

export function convertWhole(contents: Buffer, converter: Converter | undefined): Buffer {
  if (!converter) return contents;
  const body = converter.write(contents);
  const tail = converter.end();
  return tail.length > 0 ? Buffer.concat([body, tail]) : body;
}

function byteOrderMarkRemover(): Converter {
  let isFirst = true;
  return {
    write(chunk) {
      const marked = isFirst && chunk[0] === 0xef && chunk[1] === 0xbb && chunk[2] === 0xbf;
      isFirst = false;
      return marked ? chunk.subarray(3) : chunk;
    },
    end: () => NOTHING,
  };
}

function transcoder(from: string, to: string, stripBOM: boolean): Converter {
  const decoder = library('iconv-lite').getDecoder(from, { stripBOM });
  const encoder = library('iconv-lite').getEncoder(to);
  return {
    write: (chunk) => encoder.write(decoder.write(chunk)),
    end: () => Buffer.concat([encoder.write(decoder.end() ?? ''), encoder.end() ?? NOTHING]),
  };
}
