import { printWarning, unknownOptions } from '@galvatron/core';
import { globalizeError, PLUGIN } from './errors.js';

export interface GlobalizeOptions {
  /** Makes the bundle a UMD library, which a script tag finds under this global. Dots nest, as in `acme.widgets`. */
  name?: string;
  /** `esm` gives the bundle real exports, and real imports for its externals. Default: `script`. */
  format?: 'script' | 'esm';
  /** Where the bundle will lie, from the base, as in `js/app.js`. URLs that follow the bundle need it. Default: in the base. */
  output?: string;
}

export function checkOptions(options: GlobalizeOptions): void {
  const refuse = (rule: string, value: unknown): never => {
    throw globalizeError('INVALID_OPTION', `globalize's ${rule}, but got ${JSON.stringify(value)}.`);
  };
  if (typeof options !== 'object' || options === null) refuse('options must be an object', options);
  unknownOptions(options, ['name', 'format', 'output'], PLUGIN).forEach(printWarning);
  const { name, format, output } = options;
  if (output !== undefined && typeof output !== 'string') refuse('`output` must be a path', output);
  if (name !== undefined && (typeof name !== 'string' || name === ''))
    refuse('`name` must be a string with text in it', name);
  if (format !== undefined && format !== 'script' && format !== 'esm')
    refuse("`format` must be 'script' or 'esm'", format);
  if (name !== undefined && format === 'esm')
    refuse("`name` makes a UMD library, which cannot go with format 'esm'", name);
}
