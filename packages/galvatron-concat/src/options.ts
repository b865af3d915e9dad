import { printWarning, unknownOptions, type GalvatronError, type VinylFile } from '@galvatron/core';
import { isObject } from '#libs/options';
import { placeInBase } from '#libs/paths';
import { concatError, PLUGIN } from './errors.js';

/** The bundle's path from the base, or a function that gives one for each script. */
export type BundleName = string | ((file: VinylFile) => string);

export interface ConcatOptions {
  /**
   * The folder that `dest` will write to. concat then emits each source map as a file beside its bundle, which takes
   * less time than `dest` needs for it. Default: leave the map in `file.sourceMap`.
   */
  mapFilesIn?: string;
  /** Keeps each script's part of the map in this process, so that the next build is quick. Default: true. */
  remember?: boolean;
  /** Receives each warning. Default: emit `warning`, or print it when nobody listens. */
  onWarning?: (warning: GalvatronError) => void;
}

export interface Settings extends ConcatOptions {
  name: BundleName | undefined;
}

const TYPES = { mapFilesIn: 'string', remember: 'boolean', onWarning: 'function' };

export function settle(name: unknown, options: ConcatOptions = {}): Settings {
  if (!isObject(options as unknown)) refuse("concat's options must be an object", options);
  for (const [option, type] of Object.entries(TYPES)) {
    const value = options[option as keyof ConcatOptions];
    if (value !== undefined && typeof value !== type)
      refuse(`concat's \`${option}\` must be a ${type}`, value);
  }
  unknownOptions(options, Object.keys(TYPES), PLUGIN).forEach((warning) =>
    (options.onWarning ?? printWarning)(warning),
  );
  return {
    ...options,
    name: name === undefined || typeof name === 'function' ? (name as BundleName) : checkName(name),
  };
}

/** Gives the name with forward slashes. `file` is the script that a function gave it for. */
export function checkName(name: unknown, file?: string): string {
  const place = typeof name === 'string' ? placeInBase(name) : undefined;
  if (place !== undefined && place !== '.' && place !== '..' && !place.endsWith('/')) return place;
  return refuse("The name of a bundle must be a path below the base, as in 'js/app.js'", name, file);
}

function refuse(rule: string, value: unknown, file?: string): never {
  const { inspect } = process.getBuiltinModule('node:util');
  throw concatError('INVALID_OPTION', `${rule}, but got ${inspect(value)}.`, { file });
}
