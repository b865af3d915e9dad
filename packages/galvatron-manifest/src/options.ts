import { printWarning, unknownOptions, type GalvatronError } from '@galvatron/core';
import { isObject } from '#libs/options';
import { placeInBase } from '#libs/paths';
import { manifestError, PLUGIN } from './errors.js';

export interface ManifestOptions {
  /** The folder that the keys start from. Default: the `cwd` of the files. */
  root?: string;
  /** Receives each warning. Default: emit `warning`, or print it when nobody listens. */
  onWarning?: (warning: GalvatronError) => void;
}

export interface Settings extends ManifestOptions {
  /** The manifest's path from the base, with forward slashes. */
  name: string;
}

/** `.`, `..`, or a path that ends in a slash. */
const FOLDER = /^\.\.?$|\/$/;

export function settle(name: unknown = '.vite/manifest.json', options: ManifestOptions = {}): Settings {
  const refuse = (rule: string, value: unknown): never => {
    const { inspect } = process.getBuiltinModule('node:util');
    throw manifestError('INVALID_OPTION', `${rule}, but got ${inspect(value)}.`);
  };
  const given: unknown = options;
  if (!isObject(given)) refuse("manifest's options must be an object", options);
  const { root = '', onWarning = printWarning } = options;
  if (typeof root !== 'string') refuse("manifest's `root` must be the path of a folder", root);
  if (typeof onWarning !== 'function') refuse("manifest's `onWarning` must be a function", onWarning);
  for (const warning of unknownOptions(options, ['root', 'onWarning'], PLUGIN)) onWarning(warning);

  const place = typeof name === 'string' ? placeInBase(name) : undefined;
  if (place === undefined || FOLDER.test(place))
    return refuse("The name of the manifest must be a path below the base, as in 'manifest.json'", name);
  return { ...options, name: place };
}
