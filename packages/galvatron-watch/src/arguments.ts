import { checkGlobLimits, isNegatedGlob, printWarning, unknownOptions } from '@galvatron/core';
import { PLUGIN, refuse } from './errors.js';
import type { WatchOptions } from './types.js';

const isName = (value: unknown): value is string => typeof value === 'string' && value !== '';

export function checkArguments(globs: unknown, task: unknown, options: WatchOptions): void {
  const patterns = [globs].flat();
  if (!patterns.every(isName)) refuse('globs', 'a glob or an array of globs', globs);
  checkGlobLimits(patterns, PLUGIN);
  if (patterns.length > 0 && patterns.every(isNegatedGlob)) {
    refuse('globs', 'at least one glob that is not a negation', globs);
  }

  const names = [task].flat();
  if (typeof task !== 'function' && (names.length === 0 || !names.every(isName))) {
    refuse('task', 'a function, the name of a gulp task or an array of names', task);
  }

  if (typeof options !== 'object' || options === null) refuse('options', 'an object', options);
  const { cwd, delay, onError } = options;
  if (cwd !== undefined && typeof cwd !== 'string') refuse('cwd', 'the path of a folder', cwd);
  if (delay !== undefined && !(Number.isFinite(delay) && delay >= 0)) {
    refuse('delay', 'a number of milliseconds', delay);
  }
  if (onError !== undefined && typeof onError !== 'function') refuse('onError', 'a function', onError);
  unknownOptions(options, ['cwd', 'delay', 'onError', 'gulp'], PLUGIN).forEach(printWarning);
}
