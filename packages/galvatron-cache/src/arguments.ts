import { checkGlobLimits, printWarning, unknownOptions } from '@galvatron/core';
import { isObject } from '#libs/options';
import { PlainData } from './entries/plain-data.js';
import { cacheError, PLUGIN, refuse } from './errors.js';
import type { CacheOptions } from './types.js';

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
const isFunction = (value: unknown): boolean => typeof value === 'function';
const isPositive = (value: unknown): boolean => typeof value === 'number' && value > 0;
const isGlobsOrFalse = (value: unknown): boolean => value === false || [value].flat().every(isText);
const has = (value: unknown, ...methods: string[]): boolean =>
  methods.every((name) => isFunction(Object(value)[name]));

const OPTIONS: Record<keyof CacheOptions, [expected: string, accepts: (value: unknown) => boolean]> = {
  dir: ['the path of a folder', isText],
  store: ['an object with get and set', (value) => has(value, 'get', 'set')],
  maxSize: ['a number of bytes', isPositive],
  timeout: ['a number of milliseconds', (value) => isPositive(value) && Number(value) < 2 ** 31],
  key: ['plain data', (value) => new PlainData(process.cwd()).encode(value) !== undefined],
  inputs: ['globs or false', isGlobsOrFalse],
  dependencies: ['globs, a function or false', (value) => isFunction(value) || isGlobsOrFalse(value)],
  verify: ['true or false', (value) => typeof value === 'boolean'],
  onWarning: ['a function', isFunction],
};

export function checkArguments(name: unknown, plugin: unknown, options: CacheOptions): void {
  if (!isText(name)) refuse('first argument', 'a name', name);
  if (!isFunction(plugin)) checkStream(plugin);
  if (typeof options !== 'object' || options === null) refuse('options', 'an object', options);

  for (const [option, [expected, accepts]] of Object.entries(OPTIONS)) {
    const value: unknown = Reflect.get(options, option);
    if (value !== undefined && !accepts(value)) refuse(`${option} option`, expected, value);
  }
  const globs = [options.inputs, options.dependencies].flat().filter((each) => typeof each === 'string');
  checkGlobLimits(globs, PLUGIN);
  if (options.dir && options.store)
    throw cacheError('INVALID_ARGUMENT', 'cache takes a dir or a store, not both.');
  const { onWarning = printWarning } = options;
  for (const warning of unknownOptions(options, Object.keys(OPTIONS), PLUGIN)) onWarning(warning);
}

export function checkStream(plugin: unknown): void {
  if (!isObject(plugin) || !has(plugin, 'write', 'end', 'on'))
    refuse('plugin', 'a stream, or a function that makes one,', plugin);
  const { writable, destroyed, _writableState } = plugin;
  if (writable === false || destroyed === true || Object(_writableState).ended === true) {
    throw cacheError(
      'PLUGIN_ALREADY_USED',
      "The plugin's stream has already ended. Make a new one for each run, or pass a function that does.",
    );
  }
}
