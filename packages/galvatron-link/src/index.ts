import type { Transform } from 'node:stream';
import { checkOptions, type LinkOptions } from './options.js';
import { linkStream } from './stream.js';

export type { LinkedFile } from './output/file.js';
export type { LinkOptions };

/** A stream that links traced scripts into bundles with no unused code. Other files pass through. */
export function link(options: LinkOptions = {}): Transform {
  checkOptions(options);
  return linkStream(options);
}

export default link;
