import { posix, win32 } from 'node:path';
import {
  isOutside,
  printWarning,
  unknownOptions,
  type GalvatronError,
  type VinylFile,
} from '@galvatron/core';
import { PLUGIN, stylesError } from './errors.js';
import { browsersOf, type Browsers } from './targets.js';

/** The joined sheet's path from the base. With `split`, a function may give one for each entry, or none to join nothing. */
export type SheetName = string | ((entry: VinylFile) => string | undefined);

export interface StylesOptions {
  /**
   * Gives each entry a sheet with only what it imports, and lets each `import()` load the rest. With `entries`, the rest
   * is in the entry's sheet too, after its own. Default: false.
   */
  split?: boolean | 'entries';
  /** Removes comments and spaces. Licence comments stay. Default: false. */
  minify?: boolean;
  /** The oldest browsers to serve, as in `['chrome90', 'safari14']` or `'es2020'`. Default: change no syntax. */
  target?: string | string[];
  /** Puts a hash in the name of each stylesheet and of each file that one names, and adds `manifest.json`. Default: false. */
  hash?: boolean;
  /** With `hash`, the path of the list of hashed names from the base, or false for no list. Default: `manifest.json`. */
  manifest?: string | false;
  /**
   * Gives new gulp plugins for one sheet that is not in the stream, and that another imports or composes from.
   * Default: such a sheet is taken as it is on disk.
   */
  transformImported?: (file: VinylFile) => NodeJS.ReadWriteStream | NodeJS.ReadWriteStream[] | undefined;
  /** Receives each warning. Default: emit `warning`, or print it when nobody listens. */
  onWarning?: (warning: GalvatronError) => void;
}

/** The arguments, checked and with their defaults. */
export interface Settings extends Pick<StylesOptions, 'onWarning' | 'transformImported'> {
  /** Each path has forward slashes. */
  name: SheetName | undefined;
  split: boolean | 'entries';
  minify: boolean;
  browsers: Browsers | undefined;
  hash: boolean;
  manifest: string | false;
}

const OPTIONS = ['split', 'minify', 'target', 'hash', 'manifest', 'transformImported', 'onWarning'];
const NAME_RULE = "The name of the joined stylesheet must be a path below the base, as in 'css/app.css'";
const MANIFEST_RULE = "`manifest` must be false or a path below the base, as in 'css-manifest.json'";

export function settle(name: unknown, options: StylesOptions = {}): Settings {
  if (typeof options !== 'object' || options === null || Array.isArray(options))
    refuse('The options of styles must be an object', options);
  const {
    split = false,
    minify = false,
    hash = false,
    target = [],
    manifest = 'manifest.json',
    transformImported,
    onWarning,
  } = options;
  if (typeof split !== 'boolean' && split !== 'entries')
    refuse("`split` must be true, false or 'entries'", split);
  if (typeof minify !== 'boolean') refuse('`minify` must be true or false', minify);
  if (typeof hash !== 'boolean') refuse('`hash` must be true or false', hash);
  if (onWarning !== undefined && typeof onWarning !== 'function')
    refuse('`onWarning` must be a function', onWarning);
  if (transformImported !== undefined && typeof transformImported !== 'function')
    refuse('`transformImported` must be a function that returns a new stream', transformImported);
  for (const warning of unknownOptions(options, OPTIONS, PLUGIN)) (onWarning ?? printWarning)(warning);
  const browsers = browsersOf([target].flat(), (value) =>
    refuse("`target` must name versions, as in 'chrome90', 'safari14.1' or 'es2020'", value),
  );
  return {
    name: split && typeof name === 'function' ? (entry) => checkName(name(entry)) : checkName(name),
    split,
    minify,
    browsers,
    hash,
    manifest: manifest === false ? false : checkPlace(manifest, MANIFEST_RULE),
    transformImported,
    onWarning,
  };
}

function checkName(name: unknown): string | undefined {
  if (typeof name === 'function') refuse('A function can give the name only with `split`', name);
  return name === undefined ? undefined : checkPlace(name, NAME_RULE);
}

function checkPlace(name: unknown, rule: string): string {
  const place = typeof name === 'string' ? posix.normalize(name.replaceAll('\\', '/')) : '.';
  if (place === '.' || place.endsWith('/') || isOutside(place) || win32.isAbsolute(place)) refuse(rule, name);
  return place;
}

function refuse(rule: string, value: unknown): never {
  const { inspect } = process.getBuiltinModule('node:util');
  throw stylesError('INVALID_OPTION', `${rule}, but got ${inspect(value)}.`);
}
