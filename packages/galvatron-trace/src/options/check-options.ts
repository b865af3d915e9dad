import { printWarning, unknownOptions } from '@galvatron/core';
import { isObject } from '#libs/options';
import { isRemember, REMEMBER_VALUES } from '#libs/memory';
import { PLUGIN, traceError } from '../errors.js';
import { type TraceOptions } from './options.js';

type OptionTest = (value: unknown) => boolean;

const isString: OptionTest = (value) => typeof value === 'string';
const isBoolean: OptionTest = (value) => typeof value === 'boolean';
const isFunction: OptionTest = (value) => typeof value === 'function';
const isStrings: OptionTest = (value) => Array.isArray(value) && value.every(isString);
const isOneOrMany =
  (test: OptionTest): OptionTest =>
  (value) =>
    [value].flat().every(test);
const isObjectOf =
  (test: OptionTest): OptionTest =>
  (value) =>
    isObject(value) && Object.values(value).every(test);

const SHIM_FIELDS = new Map<string, OptionTest>([
  ['needs', (value) => isStrings(value) || isObjectOf(isString)(value)],
  ['exports', isString],
  ['globals', isBoolean],
  ['format', (value) => ['script', 'cjs', 'amd', 'umd'].some((format) => format === value)],
]);
const isShim: OptionTest = (value) =>
  isObject(value) &&
  Object.entries(value).every(([name, field]) => field === undefined || SHIM_FIELDS.get(name)?.(field));

const EXPECTED: Record<keyof TraceOptions, [description: string, test: OptionTest]> = {
  cwd: ['a path', isString],
  base: ['a path', isString],
  baseUrl: ['a path', isString],
  roots: ['an array of paths', isStrings],
  map: ['an object of paths or false', isObjectOf((value) => value === false || isString(value))],
  shim: [
    "an object of { needs: array or object, exports: string, globals: boolean, format: 'script', 'cjs', 'amd' or 'umd' }",
    isObjectOf(isShim),
  ],
  tsconfig: ['a path or false', (value) => value === false || isString(value)],
  lookups: [
    'an object of manifest names',
    isObjectOf((value) => value === false || isOneOrMany(isString)(value)),
  ],
  matchers: ['a function or an array of them', isOneOrMany(isFunction)],
  extensions: ['an array of strings', isStrings],
  conditions: ['an array of strings', isStrings],
  platform: ["'browser' or 'node'", (value) => value === 'browser' || value === 'node'],
  external: [
    'an array of names, or an object of globals',
    (value) => isOneOrMany(isString)(value) || isObjectOf((name) => name === true || isString(name))(value),
  ],
  env: ['an object of strings', isObjectOf((value) => typeof value !== 'object' && !isFunction(value))],
  define: ['an object of names and values', isObjectOf((value) => !isFunction(value))],
  publicPath: ["a prefix or 'auto'", isString],
  prune: ['true or false', isBoolean],
  hot: ['true or false', isBoolean],
  missingExports: ["'error' or 'warn'", (value) => value === 'error' || value === 'warn'],
  include: ['an array of strings', isOneOrMany(isString)],
  transform: ['a function or an array of them', isOneOrMany(isFunction)],
  remember: [REMEMBER_VALUES, isRemember],
  changed: ['an array of paths', isStrings],
  reexports: ['true or false', isBoolean],
  onWarning: ['a function', isFunction],
};

export function checkOptions(options: unknown): void {
  const refuse = (reason: string, value: unknown): never => {
    const { inspect } = process.getBuiltinModule('node:util');
    throw traceError('INVALID_OPTION', `${reason}, but got ${inspect(value)}.`);
  };
  if (!isObject(options)) return refuse("trace's options must be an object", options);
  for (const [name, [description, test]] of Object.entries(EXPECTED)) {
    const value = options[name];
    if (value !== undefined && !test(value))
      refuse(`trace's \`${name}\` option must be ${description}`, value);
  }
  const { onWarning = printWarning } = options as TraceOptions;
  for (const warning of unknownOptions(options, Object.keys(EXPECTED), PLUGIN)) onWarning(warning);
}
