import { settle, type SheetName, type StylesOptions } from './options.js';
import { createStream, type StylesStream } from './stream.js';

export type { Inputs } from '#libs/resolve';
export type { SheetName, StylesOptions, StylesStream };

/** A stream that makes each stylesheet whole, and adds the images and fonts that it names. */
export function styles(options?: StylesOptions): StylesStream;
/** The same, but joins the stylesheets into one file. `name` is its path from the base. */
export function styles(name: SheetName | undefined, options?: StylesOptions): StylesStream;
export function styles(first?: SheetName | StylesOptions, second?: StylesOptions): StylesStream {
  const hasName = typeof first !== 'object' || second !== undefined;
  return createStream(hasName ? settle(first, second) : settle(undefined, first));
}

export default styles;
