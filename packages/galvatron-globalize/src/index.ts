import type { Transform } from 'node:stream';
import { checkOptions, type GlobalizeOptions } from './options.js';
import { globalizeStream } from './stream.js';

export { isScript } from '@galvatron/core/bundle';
export type { GlobalizeOptions };

/** A stream that turns each script into one that registers its module, and so is safe to concatenate. */
export function globalize(options: GlobalizeOptions = {}): Transform {
  checkOptions(options);
  return globalizeStream(options);
}

export default globalize;
