import { resolve } from 'node:path';
import { posixRelative } from './layout.js';

/** One letter before the colon is a drive. */
export const HAS_SCHEME = /^[a-z][\w+.-]+:/i;

/** The URL, for a source map in `folder`, of a source that is a path from `base`. */
export function sourceUrl(source: string, base: string, folder: string): string {
  if (HAS_SCHEME.test(source)) return source;
  return posixRelative(folder, resolve(base, source)).replace(/[%#?\p{Cc}]/gu, encodeURIComponent);
}
