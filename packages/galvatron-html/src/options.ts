import { printWarning, unknownOptions, type GalvatronError } from '@galvatron/core';
import { isObject } from '#libs/options';
import { htmlError, PLUGIN } from './errors.js';

export interface HtmlOptions {
  /** A folder whose files are copied to the base as they are, as a path from the pages' `cwd`. It need not exist. Default: none. */
  publicDir?: string;
  /** What comes before each path in a page, such as `/shop/`. Default: the `publicPath` of trace. */
  publicPath?: string;
  /** Receives each warning. Default: emit `warning`, or print it when nobody listens. */
  onWarning?: (warning: GalvatronError) => void;
}

const TYPES = { publicDir: 'string', publicPath: 'string', onWarning: 'function' };

export function checkOptions(options: HtmlOptions): void {
  const given: unknown = options;
  if (!isObject(given)) refuse("html's options must be an object", options);
  for (const [option, type] of Object.entries(TYPES)) {
    const value = given[option];
    if (value !== undefined && typeof value !== type) refuse(`html's \`${option}\` must be a ${type}`, value);
  }
  unknownOptions(options, Object.keys(TYPES), PLUGIN).forEach((warning) =>
    (options.onWarning ?? printWarning)(warning),
  );
}

function refuse(rule: string, value: unknown): never {
  const { inspect } = process.getBuiltinModule('node:util');
  throw htmlError('INVALID_OPTION', `${rule}, but got ${inspect(value)}.`);
}
