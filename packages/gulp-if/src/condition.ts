import type { Stats } from 'node:fs';
import { types } from 'node:util';
import type { VinylFile } from '@galvatron/core';
import { isObject } from '#libs/options';
import { compileGlob, compileGlobs, type GlobOptions } from './glob.js';

/** What a function is taken to receive, unless it declares otherwise. */
export interface GulpFile extends VinylFile {
  dirname: string;
  basename: string;
  stem: string;
  extname: string;
  stat: Stats | null;
  isDirectory(): boolean;
  isSymbolic(): boolean;
}

/** Anything else counts as true or false for every file. */
export type Condition<File = GulpFile> =
  | boolean
  | ((file: File) => unknown)
  | RegExp
  | string
  | readonly string[]
  | { isFile: boolean }
  | { isDirectory: boolean }
  | null
  | undefined;

/** Gives a truthy value for a file that meets the condition, or a promise of one. */
export type FileTest = (file: unknown) => unknown;

export function compileCondition(condition: Condition<never>, options: GlobOptions): FileTest {
  if (typeof condition === 'function') return (file) => condition(file as never);
  if (typeof condition === 'string') return onPath(compileGlob(condition, options));
  if (Array.isArray(condition)) return onPath(compileGlobs(condition, options));
  // Unlike `test`, `search` does not carry on from the last match of a global expression.
  if (types.isRegExp(condition)) return onPath((path) => path.search(condition) !== -1);

  for (const question of ['isFile', 'isDirectory'] as const) {
    if (!isObject(condition) || !Object.hasOwn(condition, question)) continue;
    const expected: unknown = Reflect.get(condition, question);
    return (file) => {
      const stat = isObject(file) ? file.stat : undefined;
      return isObject(stat) && typeof stat[question] === 'function' && stat[question]() === expected;
    };
  }
  return () => condition;
}

function onPath(matches: (path: string) => boolean): FileTest {
  return (file) => {
    const relative = isObject(file) ? file.relative : undefined;
    return typeof relative === 'string' && matches(relative);
  };
}
