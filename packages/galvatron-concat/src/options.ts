import { printWarning, unknownOptions, type GalvatronError, type VinylFile } from '@galvatron/core';
import { isObject } from '#libs/options';
import { placeInBase } from '#libs/paths';
import { isRemember, REMEMBER_VALUES } from '#libs/memory';
import { concatError, PLUGIN } from './errors.js';

/** The bundle's path from the base, or a function that gives one for each script. */
export type BundleName = string | ((file: VinylFile) => string);

export interface ConcatOptions {
  /**
   * The folder that `dest` will write to. concat then emits each source map as a file beside its bundle, which takes
   * less time than `dest` needs for it. Default: leave the map in `file.sourceMap`.
   */
  mapFilesIn?: string;
  /**
   * Keeps each script's part of the map in this process, so that the next build is quick. `shared` also saves copies,
   * if no plugin edits a buffer or a map in place, and nothing reads a bundle once the next build has begun. Default: true.
   */
  remember?: boolean | 'shared';
  /** Receives each warning. Default: emit `warning`, or print it when nobody listens. */
  onWarning?: (warning: GalvatronError) => void;
}

export interface Settings extends ConcatOptions {
  name: BundleName | undefined;
}

const TYPES = { mapFilesIn: 'string', onWarning: 'function' };

export function settle(name: unknown, options: ConcatOptions = {}): Settings {
  const given: unknown = options;
  if (!isObject(given)) refuse("concat's options must be an object", options);
  for (const [option, type] of Object.entries(TYPES)) {
    const value = given[option];
    if (value !== undefined && typeof value !== type)
      refuse(`concat's \`${option}\` must be a ${type}`, value);
  }
  const { remember = true } = options;
  if (!isRemember(remember)) refuse(`concat's \`remember\` must be ${REMEMBER_VALUES}`, remember);
  unknownOptions(options, [...Object.keys(TYPES), 'remember'], PLUGIN).forEach((warning) =>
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
