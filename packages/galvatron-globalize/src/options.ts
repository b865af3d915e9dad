import { printWarning, unknownOptions, type VinylFile } from '@galvatron/core';
import { isRemember, REMEMBER_VALUES } from '#libs/memory';
import { globalizeError, PLUGIN } from './errors.js';

export interface GlobalizeOptions {
  /** Makes the bundle a UMD library, which a script tag finds under this global. Dots nest, as in `acme.widgets`. */
  name?: string;
  /** `esm` gives the bundle real exports, and real imports for its externals. Default: `script`. */
  format?: 'script' | 'esm';
  /** Where the bundle will lie, from the base, as in `js/app.js`. URLs that follow the bundle need it, unless concat joins the files. Default: in the base. */
  output?: string | ((file: VinylFile) => string);
  /**
   * Keeps each file's result in this process, so that the next build is quick. `shared` also saves copies, if no plugin
   * edits a buffer, a map or a record in place. Default: true.
   */
  remember?: boolean | 'shared';
  /** Stops the build for a syntax error in your own files. Turn it off if a later plugin fills in placeholders. Default: true. */
  checkSyntax?: boolean;
}

export function checkOptions(options: GlobalizeOptions): void {
  const refuse = (rule: string, value: unknown): never => {
    throw globalizeError('INVALID_OPTION', `globalize's ${rule}, but got ${JSON.stringify(value)}.`);
  };
  if (typeof options !== 'object' || options === null) refuse('options must be an object', options);
  unknownOptions(options, ['name', 'format', 'output', 'remember', 'checkSyntax'], PLUGIN).forEach(
    printWarning,
  );
  const { name, format, output, remember = true, checkSyntax = true } = options;
  if (!isRemember(remember)) refuse(`\`remember\` must be ${REMEMBER_VALUES}`, remember);
  if (typeof checkSyntax !== 'boolean') refuse('`checkSyntax` must be true or false', checkSyntax);
  if (!['undefined', 'string', 'function'].includes(typeof output))
    refuse('`output` must be a path or a function', output);
  if (name !== undefined && (typeof name !== 'string' || name === ''))
    refuse('`name` must be a string with text in it', name);
  if (format !== undefined && format !== 'script' && format !== 'esm')
    refuse("`format` must be 'script' or 'esm'", format);
  if (name !== undefined && format === 'esm')
    refuse("`name` makes a UMD library, which cannot go with format 'esm'", name);
}
