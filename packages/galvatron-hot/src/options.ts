import { resolve } from 'node:path';
import { printWarning, unknownOptions, type GalvatronError, type VinylFile } from '@galvatron/core';
import type { Warn } from '#libs/errors';
import { isObject } from '#libs/options';
import { hotError, PLUGIN } from './errors.js';

export interface HotOptions {
  /** A folder to serve, from the working directory. Default: serve no files. */
  serve?: string;
  /** 0 takes any free port. Default: 5180. */
  port?: number;
  /** The address to listen on. Default: `127.0.0.1`. */
  host?: string;
  /** The origins of pages that may connect, such as `http://shop.test`, beside those on localhost. Default: none. */
  origins?: string[];
  /** Prints neither the address nor what `error` is given. Default: false. */
  quiet?: boolean;
  /** Receives each warning. Default: print it. */
  onWarning?: (warning: GalvatronError) => void;
}

export interface HotStreamOptions {
  /**
   * For a build that writes its outputs in another pipeline. It must resolve when they are on disk, and reject if the
   * build fails. It may give the outputs, so that hot also sees those that did not pass through it.
   * Default: wait for the streams that this one is piped to.
   */
  until?: PromiseLike<Iterable<VinylFile> | void>;
}

export interface Settings {
  serve: string | undefined;
  port: number;
  host: string;
  origins: string[];
  quiet: boolean;
  warn: Warn;
}

type OptionChecks<Options> = Record<keyof Options, [description: string, test: (value: unknown) => boolean]>;

const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';
const isOrigin = (value: unknown): boolean =>
  isText(value) && /^https?:\/\/[^*]+$/i.test(value) && URL.canParse(value);

const RULES: OptionChecks<HotOptions> = {
  serve: ['the path of a folder', isText],
  port: [
    'a number from 0 to 65535',
    (value) => Number.isInteger(value) && Number(value) >= 0 && Number(value) < 65536,
  ],
  host: ['an address or a name', isText],
  origins: [
    "an array of origins, such as 'http://shop.test'",
    (value) => Array.isArray(value) && value.every(isOrigin),
  ],
  quiet: ['true or false', (value) => typeof value === 'boolean'],
  onWarning: ['a function', (value) => typeof value === 'function'],
};

const STREAM_RULES: OptionChecks<HotStreamOptions> = {
  until: ['a promise', (value) => isObject(value) && typeof value.then === 'function'],
};

export function settle(options: HotOptions): Settings {
  check(options, RULES);
  const {
    serve,
    port = 5180,
    host = '127.0.0.1',
    origins = [],
    quiet = false,
    onWarning = printWarning,
  } = options;
  unknownOptions(options, Object.keys(RULES), PLUGIN).forEach((warning) => onWarning(warning));
  return {
    serve: serve && resolve(serve),
    port,
    host,
    origins: origins.map((origin) => new URL(origin).origin),
    quiet,
    warn: onWarning,
  };
}

export function checkStreamOptions(options: HotStreamOptions, { warn }: Settings): void {
  check(options, STREAM_RULES);
  unknownOptions(options, Object.keys(STREAM_RULES), PLUGIN).forEach((warning) => warn(warning));
}

function check(options: unknown, rules: OptionChecks<Record<string, unknown>>): void {
  if (!isObject(options)) refuse("hot's options must be an object", options);
  for (const [name, [description, test]] of Object.entries(rules)) {
    const value = options[name];
    if (value !== undefined && !test(value)) refuse(`hot's \`${name}\` must be ${description}`, value);
  }
}

function refuse(rule: string, value: unknown): never {
  const { inspect } = process.getBuiltinModule('node:util');
  throw hotError('INVALID_OPTION', `${rule}, but got ${inspect(value)}.`);
}
