import { posix } from 'node:path';
import { printWarning, unknownOptions, type GalvatronError, type VinylFile } from '@galvatron/core';
import { linkError, PLUGIN } from './errors.js';
import { faultOfTarget } from './target/engines.js';

export interface LinkOptions {
  /** `esm` fetches a chunk for each `import()`, and lets entries share chunks. Default: `script`, one file for each entry. */
  format?: 'script' | 'esm';
  /** Makes the bundle a UMD library, which a script tag finds under this global. Dots nest, as in `acme.widgets`. */
  name?: string;
  /** Default: false. Licence comments stay. */
  minify?: boolean;
  /** The oldest syntax to write, such as `es2018` or `['chrome90', 'safari15']`. Default: the syntax stays as it is. */
  target?: string | string[];
  /** Puts a hash of each file's contents in its name, and emits a manifest. Default: false. */
  hash?: boolean;
  /**
   * With `hash`: the manifest's path from the base, or false for none. It takes in the manifest of styles.
   * Default: the name of that one, or else `manifest.json`.
   */
  manifest?: string | false;
  /**
   * A bundle's path from the base. Entries with the same path share one bundle.
   * Default: the entry's path from the folder that all entries share, ending in `.js`.
   */
  output?: string | ((entry: VinylFile) => string);
  /** Receives each warning. Default: emit `warning`, or print it when nobody listens. */
  onWarning?: (warning: GalvatronError) => void;
}

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
const isBoolean = (value: unknown): boolean => typeof value === 'boolean';
const isFunction = (value: unknown): boolean => typeof value === 'function';

/** An absolute path, one that leaves the base, or a folder. */
const NOT_A_FILE_IN_BASE = /^(?:\/|\.\.\/|[a-z]:|\.\.?$)|\/$/i;
const isFileInBase = (value: unknown): boolean =>
  typeof value === 'string' && !NOT_A_FILE_IN_BASE.test(posix.normalize(value.replaceAll('\\', '/')));

const EXPECTED: Record<keyof LinkOptions, [description: string, test: (value: unknown) => boolean]> = {
  format: ["'script' or 'esm'", (value) => value === 'script' || value === 'esm'],
  name: ['a string with text in it', isText],
  minify: ['true or false', isBoolean],
  target: ["a name such as 'es2018', or an array of them", (value) => [value].flat().every(isText)],
  hash: ['true or false', isBoolean],
  manifest: ["a file's path inside the base, or false", (value) => value === false || isFileInBase(value)],
  output: ['a path or a function', (value) => isText(value) || isFunction(value)],
  onWarning: ['a function', isFunction],
};

export function checkOptions(options: LinkOptions): void {
  const refuse = (rule: string, value: unknown): never => {
    throw linkError('INVALID_OPTION', `link's ${rule}, but got ${JSON.stringify(value)}.`);
  };
  if (typeof options !== 'object' || options === null) refuse('options must be an object', options);
  for (const [name, [description, test]] of Object.entries(EXPECTED)) {
    const value = options[name as keyof LinkOptions];
    if (value !== undefined && !test(value)) refuse(`\`${name}\` must be ${description}`, value);
  }
  if (options.name !== undefined && options.format === 'esm')
    refuse("`name` makes a UMD library, which cannot go with format 'esm'", options.name);
  const fault = faultOfTarget(options.target);
  if (fault) throw linkError('INVALID_OPTION', fault);
  const { onWarning = printWarning } = options;
  for (const warning of unknownOptions(options, Object.keys(EXPECTED), PLUGIN)) onWarning(warning);
}
