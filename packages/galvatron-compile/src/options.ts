import { isVinyl, printWarning, unknownOptions } from '@galvatron/core';
import { isObject } from '#libs/options';
import { compileError, PLUGIN } from './errors.js';

export interface CompileOptions {
  /** Settings as in `tsconfig.json`, which take the place of those in each file's own config. Default: none. */
  compilerOptions?: Record<string, unknown>;
  /** Lets hot keep the state of React components. It does nothing unless trace has `hot: true`. Default: false. */
  refresh?: boolean;
}

export function checkOptions(options: unknown): void {
  const refuse = (rule: string, value: unknown): never => {
    const { inspect } = process.getBuiltinModule('node:util');
    throw compileError('INVALID_OPTION', `${rule}, but got ${inspect(value, { depth: 0 })}.`);
  };
  if (isVinyl(options))
    refuse('Call compile, as in trace({ transform: compile() }). It takes options', options);
  if (!isObject(options)) return refuse("compile's options must be an object", options);
  unknownOptions(options, ['compilerOptions', 'refresh'], PLUGIN).forEach(printWarning);
  if (options.refresh !== undefined && typeof options.refresh !== 'boolean')
    refuse("compile's `refresh` must be true or false", options.refresh);
  if (options.compilerOptions !== undefined && !isObject(options.compilerOptions))
    refuse("compile's `compilerOptions` must be an object", options.compilerOptions);
}
